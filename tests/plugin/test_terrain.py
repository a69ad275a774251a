"""The terrain correction and the isostatic anomaly, in real QGIS."""

import numpy as np
import processing
import pytest
from osgeo import gdal
from qgis.core import QgsApplication

from support.data import shared
from support.fields import UTM, Site
from support.layers import (
    TEMPORARY,
    Log,
    cells,
    csv_layer,
    failure,
    grid_file,
    numbers,
    point_layer,
    read_raster,
    run,
    survey,
    write_raster,
)


def ground(east, north):
    """It passes through the stations of `survey`, which lie within 5 km of the middle."""
    return 300 + north / 100 + np.maximum(np.abs(east) - 5300, 0) / 4


@pytest.fixture(scope="module")
def grid():
    return Site().grid(ground, UTM, 9000, (150, 200))


@pytest.fixture
def dem(grid, tmp_path):
    return grid_file(tmp_path / "dem.tif", grid)


def correct(dem, log=None, **more):
    parameters = {"INPUT": survey(30), "HEIGHT_FIELD": "h", "DEM": dem, **more}
    return run("terraincorrection", log, **parameters)["OUTPUT"]


def test_tujunga_matches_the_sum_over_all_prisms():
    stations = csv_layer(shared("tujunga/stations.csv"), "easting", "northing", "EPSG:32611")
    options = {"INPUT": stations, "HEIGHT_FIELD": "height", "CURVATURE": False, "NEAR_ZONE": 1}
    output = correct(shared("tujunga/bigtujunga.tif"), **options)
    assert np.abs(numbers(output, "terrain") - numbers(output, "tc_all_prisms")).max() < 0.01
    assert np.abs(numbers(output, "dem_diff")).max() <= 1 and set(cells(output, "tc_density")) == {
        2.67
    }


def test_a_dem_may_be_south_up_scaled_or_declared_in_feet(grid, dem, tmp_path):
    expected = numbers(correct(dem), "terrain")
    place = grid.west, grid.dx, 0, grid.north, 0, -grid.dy
    others = [
        grid_file(tmp_path / "south.tif", grid, south_up=True),
        write_raster(tmp_path / "feet.tif", grid.values / 0.3048, place, UTM, UnitType="ft"),
        write_raster(
            tmp_path / "cm.tif", np.round(grid.values * 100), place, UTM, gdal.GDT_Int32, Scale=0.01
        ),
    ]
    assert expected.max() > 0.3
    for other in others:
        assert numbers(correct(other), "terrain") == pytest.approx(expected, abs=1e-3)


def test_a_raster_with_no_crs_is_refused():
    stations = csv_layer(shared("bushveld/bushveld-gravity.csv"))
    dem = shared("bushveld/bushveld-topography.nc")
    assert "CRS" in failure("terraincorrection", INPUT=stations, HEIGHT_FIELD="elevation", DEM=dem)


@pytest.mark.parametrize("name", ["terraincorrection", "isostaticanomaly"])
def test_an_anomaly_map_is_not_taken_for_a_dem(name):
    bouguer = run("gridstations", INPUT=survey(), FIELD="ba")["OUTPUT"]
    fields = {"FIELD": "ba", "HEIGHT_FIELD": "h"}
    assert "holds gravity" in failure(name, INPUT=survey(), DEM=bouguer, **fields)


def test_a_regional_dem_zones_and_estimates(dem, tmp_path):
    far = grid_file(
        tmp_path / "far.tif", Site().grid(lambda e, n: 300 + 0 * e, "EPSG:4326", 40_000)
    )
    stations = point_layer(
        [15, 15.01, 17], [45, 45, 45], h=["300", "300,0", "300"], b=["2", None, "x"]
    )
    log = Log()
    options = {"FAR_DEM": far, "OUTER_RADIUS": 30_000, "ZONES": True, "ZONE_B_FIELD": "b"}
    output = correct(dem, log, INPUT=stations, **options)
    assert numbers(output, "tc_b")[:2] == pytest.approx([0.0793, 0], abs=2e-4)
    assert cells(output, "tc_radius") == [30_000, 30_000, None]
    assert "not one height difference" in cells(output, "qc")[2]
    assert "runs out" not in log.text


def test_the_main_job_and_the_model_equal_the_single_steps(dem, tmp_path):
    shared_values = {"INPUT": survey(), "GRAVITY_FIELD": "g", "HEIGHT_FIELD": "h", "DENSITY": 2.3}
    corrected = correct(dem, INPUT=survey(), DENSITY=2.3)
    steps = run("reducestations", **{**shared_values, "INPUT": corrected}, TERRAIN_FIELD="terrain")
    expected = numbers(steps["OUTPUT"], "bouguer")
    job = run("anomalymap", **shared_values, DEM=dem, REPORT=tmp_path / "report.html")
    assert numbers(job["STATIONS"], "bouguer") == pytest.approx(expected, abs=1e-9)
    assert "Height above the DEM" in (tmp_path / "report.html").read_text(encoding="utf-8")
    algorithm = QgsApplication.processingRegistry().algorithmById("gravity:model_terrainmap")
    outputs = {output.name(): TEMPORARY for output in algorithm.destinationParameterDefinitions()}
    model = processing.run(algorithm, {**shared_values, "DEM": dem, **outputs}, feedback=Log())
    assert numbers(model["reduce:Stations"], "bouguer") == pytest.approx(expected, abs=1e-9)
    both = failure("anomalymap", **shared_values, DEM=dem, TERRAIN_FIELD="ba")
    assert "Choose one of them" in both


def test_the_main_job_says_which_stations_the_dem_misses(tmp_path):
    small = grid_file(tmp_path / "small.tif", Site().grid(ground, UTM, 4500))
    job = run("anomalymap", INPUT=survey(), GRAVITY_FIELD="g", HEIGHT_FIELD="h", DEM=small)
    reasons = {reason for reason in cells(job["STATIONS"], "qc") if reason}
    assert len(reasons) == 1 and "outside the DEM" in reasons.pop()


def test_isostasy_removes_most_of_the_correlation_with_height_in_southern_africa(tmp_path):
    dem = shared("southern_africa/dem_6arcmin.tif")
    stations = csv_layer(shared("southern_africa/southern-africa-gravity.csv"))
    height = {"HEIGHT_FIELD": "height_sea_level_m"}
    corrected = correct(dem, INPUT=stations, **height)
    reduced = run(
        "reducestations",
        INPUT=corrected,
        GRAVITY_FIELD="gravity_mgal",
        TERRAIN_FIELD="terrain",
        **height,
    )["OUTPUT"]
    result = run(
        "isostaticanomaly",
        INPUT=reduced,
        FIELD="bouguer",
        DEM=dem,
        MOHO=tmp_path / "moho.tif",
        **height,
    )
    names = "height_sea_level_m", "bouguer", "isostatic"
    values = np.array([numbers(result["OUTPUT"], name) for name in names])
    longitude, latitude = (numbers(result["OUTPUT"], name) for name in ("longitude", "latitude"))
    beyond = (longitude < 11.95) | (latitude > -17.95)  # the DEM's edges
    assert values.shape[1] == 14_359 and (np.isnan(values[2]) == beyond).all()
    _, bouguer, isostatic = np.corrcoef(values[:, ~beyond])[0]
    assert bouguer < -0.8 and abs(isostatic) < 0.15
    (moho, place), (relief, same_place) = read_raster(result["MOHO"]), read_raster(dem)
    assert place == pytest.approx(same_place)
    assert moho.max() == pytest.approx(30_000 + 4.45 * relief.max(), abs=1)


@pytest.mark.parametrize("model", [1, 2])
def test_the_other_models_keep_a_south_up_grid(model, grid, tmp_path):
    dem = grid_file(tmp_path / "south.tif", grid, south_up=True)
    options = {"FIELD": "ba", "HEIGHT_FIELD": "h", "MODEL": model, "MOHO": tmp_path / "moho.tif"}
    result = run("isostaticanomaly", INPUT=survey(30), DEM=dem, **options)
    assert (numbers(result["OUTPUT"], "iso_corr") < 0).all()
    assert read_raster(result["MOHO"])[1] == pytest.approx(read_raster(dem)[1])
