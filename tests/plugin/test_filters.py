"""The filters, the drawn regional and equivalent sources, as algorithms."""

import numpy as np
import pytest
from osgeo import gdal
from qgis import core

from support import buried
from support.buried import Scene
from support.data import shared
from support.fields import UTM, Site, scatter, sphere
from support.layers import (
    TEMPORARY,
    Log,
    failure,
    grid_file,
    line_layer,
    numbers,
    point_layer,
    read_raster,
    run,
    survey,
    write_raster,
)

SITE = Site(latitude=55)


@pytest.fixture(scope="module")
def scene():
    return Scene("EPSG:4326", (101, 131), 55)


@pytest.fixture
def source(scene, tmp_path):
    return grid_file(tmp_path / "in.tif", scene.grid, south_up=True)


def north_up(path):
    return read_raster(path)[0][::-1]


def unit_of(path):
    dataset = gdal.Open(path)
    return dataset.GetRasterBand(1).GetUnitType()


def test_continuation_south_up_in_degrees(scene, source):
    results = run("continuation", INPUT=source, HEIGHT=1000, RESIDUAL=TEMPORARY)
    continued = north_up(results["OUTPUT"])
    assert scene.continuation_error(continued, 1000) < 0.003
    np.testing.assert_allclose(continued + north_up(results["RESIDUAL"]), scene.grid.values)
    assert read_raster(results["OUTPUT"])[1] == read_raster(source)[1]
    assert core.QgsRasterLayer(results["OUTPUT"]).crs().authid() == "EPSG:4326"


@pytest.mark.parametrize(
    ("kind", "unit", "limit"),
    [(0, "mGal/km", 0.0015), (1, "mGal/km²", 0.0005), (2, "mGal/km", 0.001), (3, "°", 0.02)],
)
def test_derivatives_south_up_in_degrees(scene, source, kind, unit, limit):
    path = run("derivative", INPUT=source, KIND=kind)["OUTPUT"]
    assert scene.error(north_up(path), buried.derivatives(*scene.places)[kind]) < limit
    assert unit_of(path) == unit


@pytest.mark.parametrize("kind", range(5))
@pytest.mark.parametrize("name", ["wavelengthfilter", "ringoperator"])
def test_the_other_filters_run_on_their_defaults(scene, source, name, kind):
    results = run(name, INPUT=source, KIND=kind, REMAINDER=TEMPORARY)
    values = north_up(results["OUTPUT"])
    if name == "ringoperator" and kind >= 2:
        assert scene.error(values, buried.derivatives(*scene.places)[1]) < 0.12
        return
    np.testing.assert_allclose(values + north_up(results["REMAINDER"]), scene.grid.values)
    regional = (name, kind) in [
        ("wavelengthfilter", 0),
        ("wavelengthfilter", 4),
        ("ringoperator", 1),
    ]
    assert np.nanmean(values) == pytest.approx(-200 * regional, abs=1)


def test_the_spectrum_gives_tables_a_plot_and_numbers(source, tmp_path):
    report = tmp_path / "spectrum.html"
    results = run("spectrum", INPUT=source, DEPTHS=tmp_path / "depths.csv", REPORT=report)
    assert results["DEPTH"] == pytest.approx(buried.DEPTH, rel=0.02)
    assert numbers(results["DEPTHS"], "depth") == pytest.approx([results["DEPTH"]])
    wavenumber, power = (numbers(results["OUTPUT"], f)[2:15] for f in ("wavenumber", "ln_power"))
    assert np.polyfit(wavenumber, power, 1)[0] == pytest.approx(-2 * 1.5, rel=0.05)
    assert "<img" in report.read_text(encoding="utf-8")


def test_a_raster_in_another_unit_is_converted(scene, tmp_path):
    grid, log = scene.grid, Log()
    transform = grid.west, grid.dx, 0, grid.north, 0, -grid.dy
    declared = write_raster(
        tmp_path / "a.tif", 10 * grid.values, transform, "EPSG:4326", UnitType="um/s^2"
    )
    bare = write_raster(tmp_path / "b.tif", 10 * grid.values, transform, "EPSG:4326")
    for options in ({"INPUT": declared}, {"INPUT": bare, "UNIT": 2}):
        path = run("continuation", HEIGHT=1000, **options)["OUTPUT"]
        assert scene.continuation_error(read_raster(path)[0], 1000) < 0.003
        assert unit_of(path) == "mGal"
    assert unit_of(run("derivative", log, INPUT=bare)["OUTPUT"]) == ""
    assert "µm/s²" in log.warnings[0]


@pytest.mark.parametrize(
    ("name", "crs", "unit"),
    [
        ("Gravmap2019-grid-grv_cscba.ers", None, ""),
        ("AK_gulf_grav.nc", "EPSG:4326", "mGal"),
        ("surfer-6-ascii.grd", UTM, "mGal"),
    ],
)
def test_published_grids_go_through_once_they_have_a_crs(name, crs, unit):
    layer = core.QgsRasterLayer(str(shared(f"grids/{name}")), name)
    if crs and not layer.crs().isValid():
        assert "Assign the right one" in failure("continuation", INPUT=layer, HEIGHT=5000)
        layer.setCrs(core.QgsCoordinateReferenceSystem(crs))
    path = run("continuation", INPUT=layer, HEIGHT=5000)["OUTPUT"]
    before, after = read_raster(layer.source())[0], read_raster(path)[0]
    assert 0.6 < after.std() / before.std() < 1
    assert np.corrcoef(before.ravel(), after.ravel())[0, 1] > 0.95
    assert unit_of(path) == unit


def bowed(east, north):
    return -200 + east / 2000 + (north / 8000) ** 2


def drawn_contours(**columns):
    north = np.linspace(-12_000, 12_000, 25)
    levels = np.arange(-206, -191, 2)
    lines = [SITE.points(2000 * (level - bowed(0, north)), north, "EPSG:3857") for level in levels]
    columns = columns or {"valor": [f"{level},0" for level in levels]}
    return line_layer([np.column_stack([line.x, line.y]) for line in lines], "EPSG:3857", **columns)


def test_a_regional_from_drawn_contours(scene, tmp_path):
    body = np.where(np.isnan(scene.grid.values), np.nan, sphere()(*scene.places))
    grid = scene.grid.with_values(bowed(*scene.places) + body)
    source, log = grid_file(tmp_path / "in.tif", grid, south_up=True), Log()
    results = run("drawnregional", log, INPUT=source, CONTOURS=drawn_contours(), RESIDUAL=TEMPORARY)
    assert scene.error(north_up(results["RESIDUAL"]), body, 5) < 0.005
    assert scene.error(north_up(results["REGIONAL"]), bowed(*scene.places), 5) < 0.005
    assert not log.warnings


@pytest.mark.parametrize("own_values", [False, True])
def test_a_regional_from_stations_on_bedrock(scene, source, own_values):
    angle = np.radians(np.arange(0, 360, 30))
    east, north = np.r_[9500 * np.sin(angle), 90_000], np.r_[9500 * np.cos(angle), 0]
    points, log = SITE.points(east, north), Log()
    layer = point_layer(points.x, points.y, UTM, ba=buried.regional(east, north))
    field = "ba" if own_values else None
    path = run("drawnregional", log, INPUT=source, POINTS=layer, POINT_FIELD=field)["REGIONAL"]
    error = scene.error(north_up(path), buried.regional(*scene.places), 1)
    assert error < (0.01 if own_values else 0.05)  # the raster holds the sphere's tail too
    assert "of 13 rows could not be used" in log.warnings[0]


def test_a_drawing_that_cannot_be_right_is_named(source):
    assert "nothing to draw" in failure("drawnregional", INPUT=source)
    unnamed, log = drawn_contours(number=range(8)), Log()
    assert "CONTOUR_FIELD" in failure("drawnregional", INPUT=source, CONTOURS=unnamed)
    run("drawnregional", log, INPUT=source, CONTOURS=unnamed, CONTOUR_FIELD="number")
    assert "Check the field" in log.warnings[0]
    lines = [[(14.9, 55), (15.1, 55)], [(15, 54.95), (15, 55.05)]]
    one = line_layer(lines[1:], "EPSG:4326", value=[-200])
    assert "one line" in failure("drawnregional", INPUT=source, CONTOURS=one)
    crossed = line_layer(lines, "EPSG:4326", value=[-200, -198])
    run("drawnregional", log, INPUT=source, CONTOURS=crossed)
    assert "touch or cross" in log.text


def test_equivalent_sources_with_cross_validation():
    east, north = scatter(400)
    points, heights = SITE.points(east, north, "EPSG:4326"), buried.relief(east, north)
    layer = point_layer(points.x, points.y, h=heights, ba=buried.under_hills(east, north, heights))
    options = {"INPUT": layer, "FIELD": "ba", "HEIGHT_FIELD": "h", "VALIDATION": TEMPORARY}
    ours, draped = (run("gridstations", METHOD=method, **options) for method in (2, 0))
    assert ours["LEVEL"] == np.ceil(heights.max())
    assert ours["CV_RMS"] < draped["CV_RMS"] / 2
    assert np.isfinite(numbers(ours["VALIDATION"], "cv_error")).all()


def test_the_anomaly_map_grids_with_equivalent_sources_from_heights_in_feet():
    heights = 300 + scatter(200)[1] / 100
    options = {"GRAVITY_FIELD": "g", "HEIGHT_FIELD": "h", "METHOD": 2, "BOUGUER": TEMPORARY}
    metres, log = run("anomalymap", INPUT=survey(), **options), Log()
    feet = run("anomalymap", log, INPUT=survey(h=heights / 0.3048), HEIGHT_UNIT=1, **options)
    assert f"at a height of {np.ceil(heights.max()):g} m" in log.text
    np.testing.assert_allclose(*(read_raster(r["BOUGUER"])[0] for r in (metres, feet)), atol=1e-4)
