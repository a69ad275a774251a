import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gravity_plugin.errors import GravityError
from gravity_plugin.feedback import Feedback
from gravity_plugin.quality import Quality
from gravity_plugin.space import geodesy, interpolation
from gravity_plugin.space.crs import Crs, local_projection, wgs84
from gravity_plugin.space.grid import Grid
from gravity_plugin.space.points import Points
from gravity_plugin.space.shapes import Path, Polygons
from support.fields import UTM, Site, scatter

LOCAL = 'LOCAL_CS["mine",UNIT["foot",0.3048]]'


@given(st.floats(-85, 85), st.floats(0, 359.9), st.floats(1, 3e6))
def test_geodesics_agree_with_proj(latitude, azimuth, distance):
    latitude = round(latitude, 4)
    end = geodesy.walk(170.0, latitude, azimuth, distance)
    east, north = Site(170.0, latitude).ground(*end, wgs84())
    expected = distance * np.sin(np.radians(azimuth)), distance * np.cos(np.radians(azimuth))
    assert (east, north) == pytest.approx(expected, abs=0.005)
    assert wgs84().east_north(170.0, latitude, *end) == pytest.approx(expected, abs=0.005)


@pytest.mark.parametrize(
    ("crs", "place", "scale"),
    [
        (UTM, (500_000, 5e6), 1 / 0.9996),
        ("EPSG:3857", (0, 8399737.89), 0.50126),
        ("EPSG:2227", (6561666.7, 2e6), 0.3048),
        (LOCAL, (10, 10), 0.3048),
    ],
)
def test_scale_is_ground_metres_per_unit(crs, place, scale):
    assert Crs(crs).scale(*place)[0] == pytest.approx(scale, rel=1e-4)


def test_local_projection_is_utm_even_across_the_date_line():
    assert local_projection(np.array([178.0, -179.5]), np.array([-17.0, -16])).name == "EPSG:32760"
    assert local_projection(np.array([356.0, 357.0]), np.array([40.0, 41])).name == "EPSG:32630"
    assert "stere" in local_projection(np.array([0.0, 120, 240]), np.full(3, -88.0)).wkt.lower()


def test_a_local_grid_has_no_latitude():
    with pytest.raises(GravityError, match="local grid"):
        Points([1.0], [2.0], Crs(LOCAL)).lonlat()


def test_interpolation_is_exact_for_a_quadratic_out_to_the_edge():
    def field(row, column):
        return 3 + row - 2 * column + 0.1 * row**2 + 0.2 * row * column

    values = field(*np.mgrid[:9, :12].astype(float))
    row, column = np.random.default_rng(0).uniform(0, (8, 11), (500, 2)).T
    assert interpolation.sample(values, row, column) == pytest.approx(field(row, column), abs=1e-9)


@given(st.integers(0, 10_000))
def test_interpolation_is_empty_exactly_over_holes(seed):
    random = np.random.default_rng(seed)
    values = np.where(random.random((7, 8)) < 0.3, np.nan, 4.0)
    row, column = np.sort(random.uniform(-0.49, (6.49, 7.49), (25, 2)), axis=0).T
    expected = values[np.round(row).astype(int)[:, None], np.round(column).astype(int)]
    np.testing.assert_allclose(interpolation.sample(values, row[:, None], column), expected)
    np.testing.assert_allclose(interpolation.sample_lattice(values, row, column), expected)


def test_a_grid_in_0_to_360_is_sampled_at_western_longitudes():
    grid = Grid(np.tile(np.arange(20.0), (5, 1)), 170, 5, 1, 1, wgs84())
    assert grid.sample(-175.5, 2.5) == pytest.approx(14)


def test_polygons_cover_the_same_cells_as_they_contain_and_respect_holes():
    site = Site()
    angle = np.linspace(0, 2 * np.pi, 200)
    rings = [radius * np.column_stack([np.cos(angle), np.sin(angle)]) for radius in (6000, 2000)]
    areas = Polygons([rings], site.plane)
    grid = site.grid(np.hypot, "EPSG:4326", shape=(60, 50))
    covered = areas.cover(grid)
    x, y = np.meshgrid(grid.x, grid.y)
    assert (covered.ravel() == areas.contain(Points(x.ravel(), y.ravel(), grid.crs))).all()
    clear = (abs(grid.values - 6000) > 5) & (abs(grid.values - 2000) > 5)
    assert (covered == ((grid.values > 2000) & (grid.values < 6000)))[clear].all()


def test_a_path_across_the_date_line_takes_the_short_way():
    assert Path(np.array([[179.5, 0], [-179.5, 0]]), wgs84()).length == pytest.approx(111_319.49)


@pytest.mark.parametrize(
    ("x", "y", "crs", "words"),
    [
        ([-33.0, -33.1, -33.2], [151.0, 151.2, 151.1], "EPSG:4326", "swapped"),
        ([5e5, 5.1e5, 5.2e5], [4e6, 4.1e6, 4e6], "EPSG:4326", "not degrees"),
        ([15.0, 15.1, 15.2], [45.0, 45.2, 45.1], UTM, "look like degrees"),
    ],
)
def test_a_wrong_crs_is_named(x, y, crs, words):
    with pytest.raises(GravityError, match=words):
        Points(x, y, Crs(crs)).screen(Quality(3), Feedback())


def test_single_bad_positions_are_rejected_with_their_reasons():
    points = Site().points(*scatter(50), "EPSG:4326")
    points.x[:3], points.y[:3] = (0, 45, np.nan), (0, 15, np.nan)
    quality = Quality(50)
    points.screen(quality, Feedback())
    assert list(quality.reasons[:3]) == [
        "the position is (0, 0)",
        "X and Y look swapped",
        "no position",
    ]
    assert quality.ok[3:].all()
