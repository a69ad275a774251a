"""forwardsection, fitsection, invertbasin, basementdepth and forward3d, in real QGIS."""

import numpy as np
import pytest
from qgis.core import QgsRasterLayer, QgsVectorLayer

from gravity_plugin.arrays import rms
from gravity_plugin.space.crs import Crs
from support.data import shared
from support.fields import UTM, Site, scatter
from support.layers import (
    TEMPORARY,
    Log,
    as_layer,
    cells,
    coordinates,
    failure,
    grid_file,
    line_layer,
    make_layer,
    numbers,
    point_layer,
    polygon_layer,
    read_raster,
    run,
    table_layer,
    vertices,
)
from support.polygons import block_formula, box, prism_formula

X = np.linspace(0, 10_000, 51)
BLOCK = 4000, 6000, -200, -900
OBSERVED = 0.3 * block_formula(*BLOCK, X)
LOW = -12 * np.exp(-(((X - 5000) / 2500) ** 2))
FIELDS = {"DISTANCE_FIELD": "distance", "VALUE_FIELD": "value"}


def profile(value=OBSERVED, **more):
    return table_layer(distance=X, value=value, **more)


def section(rings=None, crs=None, **columns):
    return polygon_layer(rings or [box(*BLOCK)], crs, **(columns or {"density": [0.3]}))


@pytest.mark.parametrize("crs", [None, "EPSG:4326", UTM])
def test_a_section_gives_the_closed_form_whatever_its_crs(crs, tmp_path):
    log, height = Log(), 50 + X / 100
    bodies = section(crs=crs, rho=["300,0"], name=["<b>$ore$"])
    result = run(
        "forwardsection",
        log,
        PROFILE=profile(h=height),
        HEIGHT_FIELD="h",
        BODIES=bodies,
        DENSITY_FIELD="rho",
        REPORT=tmp_path / "r.html",
        **FIELDS,
    )
    expected = 0.3 * block_formula(*BLOCK, X, height)
    assert numbers(result["OUTPUT"], "computed") == pytest.approx(expected, 1e-10)
    assert numbers(result["OUTPUT"], "misfit") == pytest.approx(OBSERVED - expected)
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "<img" in page and "&lt;b&gt;$ore$" in page
    assert log.warnings == []


def test_holes_parts_and_strikes_are_read_and_no_observation_is_needed(tmp_path):
    outline, hole, other = (
        f"({coordinates([*ring, ring[0]])})"
        for ring in (box(*BLOCK), box(4500, 5000, -300, -600), box(0, 900, 0, -100))
    )
    wkts = [f"MULTIPOLYGON(({outline}, {hole}), ({other}))", None]
    bodies = make_layer(
        "MultiPolygon", None, wkts, density=[1.0, None], strike_l=[300, 0], far=[800, 0]
    )
    result = run(
        "forwardsection",
        PROFILE=table_layer(distance=X),
        BODIES=bodies,
        STRIKE_RIGHT_FIELD="far",
        REPORT=tmp_path / "r.html",
    )
    solid, hollow, small = (
        prism_formula((left, right, -300, 800, bottom, top), X, 0, 0)
        for left, right, top, bottom in (BLOCK, (4500, 5000, -300, -600), (0, 900, 0, -100))
    )
    assert numbers(result["OUTPUT"], "computed") == pytest.approx(solid - hollow + small, 1e-8)
    assert set(cells(result["OUTPUT"], "misfit")) == {None}


def test_each_profile_has_its_own_bodies_and_shift():
    table = table_layer(
        distance=np.tile(X, 3),
        value=np.r_[OBSERVED + 5, -OBSERVED - 2, OBSERVED],
        profile=np.repeat([1, 2, 3], X.size),
    )
    bodies = section([box(*BLOCK)] * 2, density=[0.3, -0.3], profile=["1", "2"])
    output = run("forwardsection", PROFILE=table, BODIES=bodies, FIT_SHIFT=True, **FIELDS)["OUTPUT"]
    assert numbers(output, "misfit")[:102] == pytest.approx(0, abs=1e-9)
    assert cells(output, "computed")[-1] is None and "No body" in cells(output, "qc")[-1]


@pytest.mark.parametrize(
    ("bodies", "words"),
    [
        (
            {"rings": [box(*BLOCK)[[0, 2, 1, 3]]], "density": [1], "name": ["sill"]},
            "sill crosses itself",
        ),
        (
            {"rings": [box(*BLOCK)] * 2, "density": [0.1, None]},
            "Body 2 cannot be used: density is empty",
        ),
        ({"density": [-9999]}, "no-data code"),
        ({"density": [1], "strike_l": [0], "strike_r": [0]}, "no length along strike"),
        ({"density": [1], "decay": [-2]}, "decay of -2"),
    ],
)
def test_a_bad_body_is_named(bodies, words):
    assert words in failure("forwardsection", PROFILE=profile(), BODIES=section(**bodies))


@pytest.mark.parametrize(
    ("bodies", "words"),
    [
        ({"rings": [box(4000, 6000, 900, 200)]}, "elevation, not depth"),
        ({"rings": [box(4, 6, -0.2, -0.9)]}, "in metres"),
        ({"rings": [box(500_000, 502_000, -200, -900)]}, "distance along the profile"),
        ({"density": [2.9]}, "very large contrast"),
        ({"rings": [box(*BLOCK), box(4500, 5000, -300, -600)], "density": [1, 1]}, "overlap"),
    ],
)
def test_a_likely_mistake_is_warned_of(bodies, words):
    log = Log()
    run("forwardsection", log, PROFILE=profile(), BODIES=section(**bodies))
    assert len(log.warnings) == 1 and words in log.warnings[0]


@pytest.mark.parametrize(
    "marks",
    [
        lambda: polygon_layer([box(3000, 7000, -400, -600)], None),
        lambda: point_layer([4001, 6000], [-500, -498], None),
    ],
)
def test_a_fit_moves_the_chosen_vertices_and_keeps_the_attributes(marks, tmp_path):
    log, bodies = Log(), section([box(4000, 6000, -200, -500)], density=[0.3], rock=["gabbro"])
    result = run(
        "fitsection",
        log,
        PROFILE=profile(),
        BODIES=bodies,
        VERTICES=marks(),
        OUTPUT=tmp_path / "fit.shp",
        CURVE=TEMPORARY,
        REPORT=tmp_path / "r.html",
    )
    assert sorted(set(vertices(result["OUTPUT"])[0][:, 1].round(1))) == [-900, -200]
    assert cells(result["OUTPUT"], "rock") == ["gabbro"]
    again = run("forwardsection", PROFILE=profile(), BODIES=result["OUTPUT"])["OUTPUT"]
    assert numbers(again, "computed") == pytest.approx(numbers(result["CURVE"], "computed"))
    assert result["RMS"] < 1e-4 and log.warnings == []


def test_a_fit_of_contrasts_obeys_the_bounds_in_the_layer_and_can_be_repeated():
    bodies = section(density=[100], dens_max=[250])
    for _ in range(2):
        bodies = run("fitsection", PROFILE=profile(), BODIES=bodies, ADJUST=1)["OUTPUT"]
        assert numbers(bodies, "density") == pytest.approx([0.25], abs=1e-4)
    assert "density_1" not in bodies.fields().names()
    free = run("fitsection", PROFILE=profile(), BODIES=section(density=[0.1]), ADJUST=1)["OUTPUT"]
    assert (numbers(free, "density"), cells(free, "dens_start")) == (pytest.approx([0.3]), [0.1])


def test_a_fit_that_pushes_one_body_into_another_says_so():
    log, rings = Log(), [box(4000, 6000, -200, -500), box(4000, 6000, -600, -700)]
    marks = point_layer([4000, 6000], [-500, -500], None)
    run(
        "fitsection",
        log,
        PROFILE=profile(),
        BODIES=section(rings, density=[0.3, 0.01]),
        VERTICES=marks,
    )
    assert len(log.warnings) == 1 and "overlap" in log.warnings[0]


def test_san_jacinto_with_the_defaults(tmp_path):
    table = QgsVectorLayer(str(shared("profiles/san_jacinto.csv")))
    output = run(
        "invertbasin",
        PROFILE=table,
        DISTANCE_FIELD="x_m",
        VALUE_FIELD="anomaly_mgal",
        CONTRAST=-0.5,
        DECAY=0.522,
        DEEP_CONTRAST=-0.08,
        REPORT=tmp_path / "r.html",
    )["OUTPUT"]
    published = numbers(output, "published_depth_m")
    assert rms(numbers(output, "anomaly_mgal") - numbers(output, "computed")) < 0.84
    assert rms(numbers(output, "depth") - published) < 0.1 * published.max()


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
@pytest.mark.parametrize("more", [{}, {"HEIGHT_FIELD": "h"}])
def test_the_bodies_of_a_basin_reproduce_its_curve(suffix, more, tmp_path):
    log, given = Log(), {"PROFILE": profile(LOW, h=900 + X / 40), **FIELDS, **more}
    result = run(
        "invertbasin",
        CONTRAST=-450,
        DECAY=0.4,
        DEEP_CONTRAST=-50,
        STRIKE=9000,
        BODIES=tmp_path / f"fill.{suffix}",
        **given,
    )
    assert all(f.geometry().isGeosValid() for f in as_layer(result["BODIES"]).getFeatures())
    again = run("forwardsection", log, BODIES=result["BODIES"], DENSITY_FIELD="density", **given)
    expected = numbers(result["OUTPUT"], "computed")
    assert numbers(again["OUTPUT"], "computed") == pytest.approx(expected, abs=1e-8)
    assert log.warnings == []


def test_extracted_profiles_are_inverted_one_by_one_with_their_wells(tmp_path):
    site = Site()
    grid = site.grid(
        lambda east, north: north / 500 * np.exp(-((east / 2500) ** 2)), shape=(61, 61)
    )
    ends = [site.points([-8000, 8000], [north, north]) for north in (-5000, 5000, -3000)]
    lines = line_layer([np.column_stack([p.x, p.y]) for p in ends], UTM)
    samples = run(
        "extractprofiles", LINES=lines, RASTERS=[grid_file(tmp_path / "g.tif", grid)], STEP=200
    )
    log, given = Log(), {"PROFILE": samples["OUTPUT"], "CONTRAST": -0.4}
    wells = table_layer(distance=[8000], depth=[750], profile=[1])
    result = run(
        "invertbasin", log, WELLS=wells, BODIES=TEMPORARY, REPORT=tmp_path / "r.html", **given
    )
    depth, name = numbers(result["OUTPUT"], "depth"), numbers(result["OUTPUT"], "profile")
    assert depth[40] == pytest.approx(750, abs=0.5)
    assert (np.isnan(depth) == (name == 2)).all()
    assert "No depth can explain" in cells(result["OUTPUT"], "qc")[100]
    assert log.warnings[0].startswith("Profile 2: No depth")
    assert cells(result["BODIES"], "profile") == ["1", "3"]
    nameless = table_layer(distance=[8000], depth=[750])
    assert "several profiles" in failure("invertbasin", WELLS=nameless, **given)


def test_a_basin_of_the_wrong_sign_or_no_contrast_is_refused():
    assert "No depth can explain" in failure("invertbasin", PROFILE=profile(LOW), CONTRAST=0.4)
    assert "contrast is 0" in failure("invertbasin", PROFILE=profile(LOW), CONTRAST=0)


def stepped_basin(east, north):
    """Nested prisms, 600 m deep in the middle."""
    steps = [(6000 - 200 * k, -30.0 * k) for k in range(20)]
    return -0.4 * sum(prism_formula((-a, a, -a, a, z - 30, z), east, north, 0) for a, z in steps)


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326", "EPSG:3857"])
def test_basement_depth_is_the_same_in_any_crs(crs, tmp_path):
    grid = Site().grid(stepped_basin, crs, shape=(51, 61))
    grid.values[:4, :9] = np.nan
    log, path = Log(), grid_file(tmp_path / "g.tif", grid, south_up=True)
    result = run(
        "basementdepth",
        log,
        INPUT=path,
        CONTRAST=-0.4,
        MISFIT=TEMPORARY,
        REPORT=tmp_path / "r.html",
        WELLS=point_layer([15.0], [45.035], depth=[330]),
    )
    depth, transform = read_raster(result["OUTPUT"])
    assert transform == read_raster(path)[1]
    assert (np.isnan(depth[::-1]) == np.isnan(grid.values)).all()
    assert depth[25, 30] == pytest.approx(600, rel=0.01)
    assert rms(read_raster(result["MISFIT"])[0]) == pytest.approx(result["RMS"], 1e-3)
    assert result["RMS"] < 0.05 and log.warnings == []


PRISM = -1000, 600, -400, 800, -900, -100
LEVELS = {"TOP_FIELD": "top", "BOTTOM_FIELD": "bottom"}


def map_bodies(site, crs, top=-100, bottom=-900):
    corners = site.points(*box(-1000, 600, 800, -400).T, crs)
    ring = np.column_stack([corners.x, corners.y])
    return polygon_layer([ring], crs, top=[top], bottom=[bottom], density=[0.5])


@pytest.mark.parametrize(
    ("site", "crs"), [((15, 45), UTM), ((15, 60), "EPSG:3857"), ((180, -17), "EPSG:4326")]
)
def test_map_bodies_match_the_prism_formula_on_a_raster_and_at_stations(site, crs, tmp_path):
    site, (east, north), log = Site(*site), scatter(40, 3000), Log()
    points, height = site.points(east, north, "EPSG:4326"), 100 + east / 50
    expected = 0.5 * prism_formula(PRISM, east, north, height)
    stations = point_layer(points.x, points.y, h=[None, *height[1:].tolist()], g=expected + 1)
    result = run(
        "forward3d",
        log,
        BODIES=map_bodies(site, crs),
        STATIONS=stations,
        HEIGHT_FIELD="h",
        VALUE_FIELD="g",
        HEIGHT=20,
        STATION_POINTS=TEMPORARY,
        REPORT=tmp_path / "r.html",
        **LEVELS,
    )
    assert numbers(result["STATION_POINTS"], "computed")[1:] == pytest.approx(expected[1:], 3e-4)
    assert numbers(result["STATION_POINTS"], "misfit")[1:] == pytest.approx(1, abs=2e-3)
    assert "h is empty" in cells(result["STATION_POINTS"], "qc")[0] and len(log.warnings) == 1
    values, (west, dx, _, top, _, dy) = read_raster(result["OUTPUT"])
    row, column = np.indices(values.shape) + 0.5
    raster_crs = Crs(QgsRasterLayer(result["OUTPUT"]).crs().authid())
    ground = site.ground(west + column * dx, top + row * dy, raster_crs)
    assert np.abs(values - 0.5 * prism_formula(PRISM, *ground, 20)).max() < 3e-4 * values.max()


def test_map_bodies_take_depths_a_dem_and_the_cells_of_an_observed_raster(tmp_path):
    site = Site()
    dem = site.grid(lambda east, north: 200 + east / 40, "EPSG:4326", 6000, (30, 30))
    observed = site.grid(
        lambda east, north: 0.5 * prism_formula(PRISM, east, north, 200 + east / 40),
        UTM,
        4000,
        (40, 50),
    )
    observed.values[3, 4] = np.nan
    given = {"BODIES": map_bodies(site, UTM, 100, 900), **LEVELS}
    assert "elevations or depths" in failure("forward3d", **given)
    result = run(
        "forward3d",
        LEVELS=1,
        DEM=grid_file(tmp_path / "dem.tif", dem),
        REPORT=tmp_path / "r.html",
        OBSERVED=grid_file(tmp_path / "g.tif", observed),
        **given,
    )
    np.testing.assert_allclose(read_raster(result["OUTPUT"])[0], observed.values, rtol=1e-4)


def test_map_bodies_need_a_crs_and_a_sound_outline():
    numbers = {"top": [0], "bottom": [-100], "density": [0.2]}
    ring = box(500_000, 501_000, 5_001_000, 5_000_000)
    assert "no CRS" in failure("forward3d", BODIES=polygon_layer([ring], None, **numbers), **LEVELS)
    tangled = polygon_layer([ring[[0, 2, 1, 3]]], UTM, **numbers)
    assert "near (500500, 5000500)" in failure("forward3d", BODIES=tangled, **LEVELS)
