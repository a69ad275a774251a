"""The rules for rasters, CRSs and ground distances (docs/conventions.md)."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsRasterRange

from support.data import shared
from support.fields import UTM, Site, ridge, scatter, sphere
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
    vertices,
    write_raster,
)

NORTH_UP = (500_000, 50, 0, 5_000_000, 0, -20)
PLANE = np.add.outer(np.arange(30.0) * 3, np.arange(40.0))


@pytest.mark.parametrize("transform", [NORTH_UP, (500_000, 50, 0, 5_000_000, 0, 20)])
def test_scaled_integers_with_holes_keep_their_grid_crs_and_mask(transform, tmp_path):
    stored = PLANE.copy()
    stored[3:6, 4:9] = -32000
    path = write_raster(
        tmp_path / "in.tif", stored, transform, UTM, gdal.GDT_Int16, -32000, Scale=0.1, Offset=-50
    )
    regional = run("trendsurface", INPUT=path, DEGREE=1)["REGIONAL"]
    values, kept = read_raster(regional)
    np.testing.assert_allclose(values, np.where(stored < 0, np.nan, PLANE / 10 - 50), atol=1e-5)
    assert kept == transform
    assert QgsRasterLayer(regional).crs().authid() == UTM


@pytest.mark.parametrize(
    ("values", "transform", "crs", "kind", "words"),
    [
        (PLANE, NORTH_UP, None, gdal.GDT_Float32, "no CRS"),
        (PLANE, (500_000, 50, 10, 5_000_000, 10, -50), UTM, gdal.GDT_Float32, "rotated"),
        ([PLANE] * 3, NORTH_UP, UTM, gdal.GDT_Byte, "colour picture"),
        (PLANE, NORTH_UP, "EPSG:4326", gdal.GDT_Float32, "beyond the poles"),
        (PLANE * np.nan, NORTH_UP, UTM, gdal.GDT_Float32, "nothing but no-data"),
    ],
)
def test_unusable_rasters_are_named(values, transform, crs, kind, words, tmp_path):
    path = write_raster(tmp_path / "in.tif", values, transform, crs, kind)
    assert words in failure("trendsurface", INPUT=path)


def test_a_netcdf_stretched_by_its_header_never_gives_a_result():
    layer = QgsRasterLayer(str(shared("bushveld/bushveld-topography.nc")), "topography")
    assert "no CRS" in failure("isoanomalies", INPUT=layer)
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    assert "stretched" in failure("isoanomalies", INPUT=layer)


def test_the_crs_and_no_data_set_in_qgis_count_and_undeclared_codes_are_named(tmp_path):
    stored = PLANE.copy()
    stored[0, :2] = -9999, 555
    layer = QgsRasterLayer(write_raster(tmp_path / "in.tif", stored, NORTH_UP, None), "in")
    layer.setCrs(QgsCoordinateReferenceSystem(UTM))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(555, 555)])
    log = Log()
    values = read_raster(run("trendsurface", log, INPUT=layer, RESIDUAL=TEMPORARY)["RESIDUAL"])[0]
    assert np.isnan(values).sum() == 2
    assert np.nanmax(np.abs(values)) < 1e-9
    assert "-9999" in log.warnings[0]


def test_a_declared_unit_of_gravity_is_converted(tmp_path):
    anomaly = write_raster(tmp_path / "a.tif", 30 * PLANE, NORTH_UP, UTM, UnitType="um/s^2")
    regional, log = write_raster(tmp_path / "r.tif", PLANE, NORTH_UP, UTM), Log()
    residual = run("residual", log, INPUT=anomaly, REGIONAL=regional)["OUTPUT"]
    assert read_raster(residual)[0] == pytest.approx(2 * PLANE)
    assert "converted to mGal" in log.warnings[0]


def test_a_virtual_raster_is_read_through_its_provider(tmp_path):
    path = write_raster(tmp_path / "in.tif", PLANE, NORTH_UP, UTM)
    uri = (
        f"?crs={UTM}&extent=500000,4999400,502000,5000000&width=40&height=30"
        f'&formula="a@1" * 2&a:uri={path}&a:provider=gdal'
    )
    layer = QgsRasterLayer(uri, "double", "virtualraster")
    assert read_raster(run("residual", INPUT=layer, REGIONAL=path)["OUTPUT"])[0] == pytest.approx(
        PLANE
    )


@pytest.mark.parametrize(
    ("crs", "place"),
    [
        ("EPSG:4326", (17.8, 70)),
        ("EPSG:3857", (17.8, 70)),
        ("EPSG:32633", (17.8, 70)),
        ("EPSG:2227", (-122, 37.5)),  # US survey feet
        ("EPSG:4326", (180, -60)),
    ],
)
def test_profiles_are_measured_on_the_ground_from_true_north(crs, place, tmp_path):
    site = Site(*place)
    grid = site.grid(ridge(143), crs, shape=(150, 220))
    raster = grid_file(tmp_path / "ridge.tif", grid, south_up=True)
    anchor = point_layer([place[0] % 360], [place[1]])
    lines = run("perpendicularprofiles", INPUT=raster, POINTS=anchor, LENGTH=9000)["OUTPUT"]
    assert numbers(lines, "azimuth") == pytest.approx(143, abs=0.05)
    assert numbers(lines, "length") == pytest.approx(9000, rel=1e-4)
    east, north = site.ground(*vertices(lines)[0].T, grid.crs)
    assert np.hypot(np.ptp(east), np.ptp(north)) == pytest.approx(9000, rel=1e-4)
    samples = run("extractprofiles", LINES=lines, RASTERS=[raster], STEP=100)["OUTPUT"]
    expected = ridge(90)(numbers(samples, "distance") - 4500, 0)
    assert numbers(samples, "value") == pytest.approx(expected, abs=0.005)


@pytest.mark.parametrize("turn", [lambda x: x % 360, lambda x: (x + 180) % 360 - 180])
def test_a_survey_across_180_is_gridded_in_its_utm_zone_and_the_defaults_are_logged(turn):
    site, (east, north), log = Site(179.99, -17), scatter(400), Log()
    points = site.points(east, north, "EPSG:4326")
    layer = point_layer(turn(points.x), points.y, v=sphere(depth=2500)(east, north))
    grid = run("gridstations", log, INPUT=layer, FIELD="v")["OUTPUT"]
    assert QgsRasterLayer(grid).crs().authid() == "EPSG:32760"
    assert read_raster(grid)[1][1] == 200
    residual = run("residualstations", INPUT=layer, FIELD="v", REGIONAL=grid)["OUTPUT"]
    assert np.abs(numbers(residual, "residual")).max() < 0.02
    run("isoanomalies", log, INPUT=grid)
    run("perpendicularprofiles", log, INPUT=grid)
    for words in ("EPSG:32760", "cell size 200 m", "Contour interval: 0.2", "with a length from"):
        assert words in log.text


def test_limits_are_checked_before_anything_is_allocated(tmp_path):
    huge = gdal.GetDriverByName("VRT").Create(str(tmp_path / "huge.vrt"), 90_000, 90_000, 1, 6)
    huge.SetGeoTransform(NORTH_UP)
    huge.SetProjection(QgsCoordinateReferenceSystem(UTM).toWkt())
    del huge
    assert "limit is 100 000 000" in failure("trendsurface", INPUT=tmp_path / "huge.vrt")
    path = write_raster(tmp_path / "in.tif", PLANE, NORTH_UP, UTM)
    assert "limit is 2 000" in failure("isoanomalies", INPUT=path, INTERVAL=1e-9)
    lines = line_layer([[(500_000, 4_999_800), (502_000, 4_999_800)]], UTM)
    assert "limit is 5 000 000" in failure(
        "extractprofiles", LINES=lines, RASTERS=[path], STEP=1e-9
    )
