"""Each step's options through Processing, and the chain of them."""

from pathlib import Path

import numpy as np
import processing
import pytest
from qgis.core import QgsApplication

from gravity_plugin.reduction.normal_gravity import normal_gravity
from support.data import read_csv, shared
from support.fields import UTM, Site, scatter, sphere
from support.layers import (
    TEMPORARY,
    Log,
    cells,
    csv_layer,
    failure,
    grid_file,
    line_layer,
    numbers,
    point_layer,
    polygon_layer,
    read_raster,
    run,
    survey,
    vertices,
    write_raster,
)

FIELDS = {"GRAVITY_FIELD": "g", "HEIGHT_FIELD": "h"}
SITE = Site()


def test_published_grs67_anomalies():
    path = shared("australia/principal_facts.csv")
    fields = {"GRAVITY_FIELD": "g_isogal84", "HEIGHT_FIELD": "h_sea_level"}
    output = run(
        "reducestations", INPUT=csv_layer(path), NORMAL_GRAVITY=2, ATMOSPHERE=False, **fields
    )
    assert numbers(output["OUTPUT"], "free_air") == pytest.approx(
        read_csv(path)["pub_fa_grs67"], abs=0.002
    )


def test_the_rarer_reduction_options_reach_the_core(tmp_path):
    columns = {"g": [0.0, 100.0], "h": [0.0, 0.0], "name": ["a", "b"], "depth": [None, 1000.0]}
    columns |= {"v": [0.0, 36.0], "course": [0.0, 90.0], "t": [0.0, 2.0], "tc_density": [2.0, 2.0]}
    output = run(
        "reducestations",
        INPUT=point_layer([10, 10], [0, 0], **columns),
        GRAVITY_UNIT=1,
        HEIGHT_UNIT=1,
        DENSITY=3,
        BASE_STATION="a",
        WATER_DEPTH_FIELD="depth",
        WATER_DENSITY=1000,
        SPEED_FIELD="v",
        HEADING_FIELD="course",
        SPEED_UNIT=2,
        TERRAIN_FIELD="t",
        GEOID=write_raster(
            tmp_path / "n.tif", np.full((3, 3), 9.0), (9, 1, 0, 1, 0, -1), "EPSG:4326"
        ),
        GEOID_USE=1,
        GRAVITY_SD=1,
        **FIELDS,
    )["OUTPUT"]
    expected = {"g_obs": 10, "slab_corr": -25.564, "eotvos": 147.412, "tc_used": 3, "h_used": -9}
    for name, value in {**expected, "bouguer_sd": 0.1}.items():
        assert cells(output, name)[1] == pytest.approx(value, abs=0.001)


def test_cross_validation_names_the_blunder():
    east, north = scatter(300)
    values = sphere(depth=3000)(east, north) + 5 * (np.arange(300) == 17)
    points, log = SITE.points(east, north), Log()
    layer = point_layer(points.x, points.y, UTM, v=values, station=[f"S{k}" for k in range(300)])
    results = run(
        "gridstations", log, INPUT=layer, FIELD="v", VALIDATION=TEMPORARY, REPORT=TEMPORARY
    )
    errors = numbers(results["VALIDATION"], "cv_error")
    assert results["CV_RMS"] == pytest.approx(np.sqrt(np.mean(errors**2)))
    assert "worst stations: S17 (row 18)" in log.text
    assert "S17" in Path(results["REPORT"]).read_text(encoding="utf-8")


def test_an_extent_in_the_target_crs_sets_the_edges():
    box = f"497000,503000,4980000,4984000 [{UTM}]"
    grid = run("gridstations", INPUT=survey(), FIELD="ba", METHOD=1, CELL_SIZE=200, EXTENT=box)
    values, transform = read_raster(grid["OUTPUT"])
    assert (values.shape, transform) == ((20, 30), (497000, 200, 0, 4984000, 0, -200))


def test_a_fence_in_another_crs_keeps_the_anomaly_in_the_residual(tmp_path):
    def bump(east, north):
        return np.maximum(3 - np.hypot(east, north) / 500, 0)

    corners = SITE.points([-2e3, 2e3, 2e3, -2e3], [-2e3, -2e3, 2e3, 2e3], "EPSG:3857")
    shared_options = {"DEGREE": 1, "COEFFICIENTS": TEMPORARY, "REPORT": TEMPORARY}
    shared_options["EXCLUDE"] = polygon_layer([list(zip(corners.x, corners.y))], "EPSG:3857")
    raster = grid_file(tmp_path / "in.tif", SITE.grid(lambda e, n: bump(e, n) + e / 1000))
    results = run("trendsurface", INPUT=raster, RESIDUAL=TEMPORARY, **shared_options)
    assert read_raster(results["RESIDUAL"])[0] == pytest.approx(SITE.grid(bump).values, abs=1e-4)
    assert cells(results["COEFFICIENTS"], "crs") == [UTM] * 3
    east, north = scatter(200)
    layer = survey(ba=bump(east, north) + east / 1000)
    results = run("trendstations", INPUT=layer, FIELD="ba", REGIONAL=TEMPORARY, **shared_options)
    assert numbers(results["OUTPUT"], "residual") == pytest.approx(bump(east, north), abs=1e-4)
    again = run("residualstations", INPUT=layer, FIELD="ba", REGIONAL=results["REGIONAL"])["OUTPUT"]
    assert numbers(again, "residual") == pytest.approx(bump(east, north), abs=1e-4)


def test_profiles_along_a_contour_are_radial_and_keep_its_value(tmp_path):
    grid = SITE.grid(sphere(depth=3000))
    raster = grid_file(tmp_path / "in.tif", grid)
    contour = run("isoanomalies", INPUT=raster, INTERVAL=3)["OUTPUT"]
    lines = run("perpendicularprofiles", INPUT=raster, LINES=contour, SPACING=1500, LENGTH=2000)[
        "OUTPUT"
    ]
    assert cells(lines, "value") == [3] * 8  # the circle is 12 km round
    for line in vertices(lines):
        radii = np.hypot(*SITE.ground(*line[[0, -1]].T, grid.crs))
        assert np.ptp(radii) == pytest.approx(2000, abs=2)
    samples = run("extractprofiles", LINES=lines, RASTERS=[raster])["OUTPUT"]
    assert set(cells(samples, "value_1")) == {3}
    assert set(cells(samples, "profile")) == set(range(1, 9))
    assert "Choose one" in failure(
        "perpendicularprofiles", INPUT=raster, LINES=contour, POINTS=survey()
    )


def test_extraction_of_several_rasters_and_a_swath(tmp_path):
    rasters = [
        grid_file(tmp_path / f"{k}.tif", SITE.grid(lambda e, n, k=k: k * 100 + e / 1000, crs))
        for k, crs in enumerate([UTM, "EPSG:4326"])
    ]
    ends = SITE.points([-4000, 0, 4000], [0, 0, 0], "EPSG:3857")
    lines = line_layer([list(zip(ends.x, ends.y))] * 2, "EPSG:3857", profile=["A", "B"])
    stations = {
        "STATIONS": survey(),
        "FIELD": "ba",
        "SWATH": 500,
        "STATION_POINTS": tmp_path / "s.gpkg",
    }
    results = run("extractprofiles", LINES=lines, RASTERS=rasters, REPORT=TEMPORARY, **stations)
    east = numbers(results["OUTPUT"], "distance") / 1000 - 4
    assert numbers(results["OUTPUT"], "value") == pytest.approx(east, abs=1e-4)
    assert numbers(results["OUTPUT"], "value_2") == pytest.approx(100 + east, abs=1e-4)
    x, y = scatter(200)
    near = int(((abs(x) < 4000) & (abs(y) < 500)).sum())
    assert cells(results["STATION_POINTS"], "profile") == ["A"] * near + ["B"] * near
    assert Path(results["REPORT"]).read_text(encoding="utf-8").count("<img") == 2


def test_the_one_step_and_the_model_agree():
    inputs = {"INPUT": survey(500), "DEGREE": 1, **FIELDS}
    names = {"RESIDUAL": "residual:Residual", "CONTOURS": "contours:Isoanomalies"}
    names |= {"PROFILES": "profiles:Profiles", "SAMPLES": "samples:Samples"}
    one = run("anomalymap", **inputs, **dict.fromkeys(names, TEMPORARY))
    model = QgsApplication.processingRegistry().algorithmById("gravity:model_anomalymap")
    outputs = {d.name(): TEMPORARY for d in model.destinationParameterDefinitions()}
    chain = processing.run(model.id(), {**inputs, **outputs}, feedback=Log())
    np.testing.assert_allclose(
        *(read_raster(r)[0] for r in (one["RESIDUAL"], chain[names["RESIDUAL"]]))
    )
    for output, field in (("CONTOURS", "value"), ("PROFILES", "azimuth"), ("SAMPLES", "value")):
        assert numbers(one[output], field) == pytest.approx(numbers(chain[names[output]], field))


def test_automatic_profiles_pass_their_qc_on_without_a_second_field(tmp_path):
    raster, log = grid_file(tmp_path / "in.tif", SITE.grid(sphere())), Log()
    lines = run("perpendicularprofiles", INPUT=raster)["OUTPUT"]
    samples = run("extractprofiles", log, LINES=lines, RASTERS=[raster])["OUTPUT"]
    assert [name for name in samples.fields().names() if name.startswith("qc")] == ["qc"]
    assert log.warnings == []


def test_a_flat_residual_still_gives_the_maps():
    points, log = SITE.points(*scatter(50), "EPSG:4326"), Log()
    layer = point_layer(points.x, points.y, g=normal_gravity(points.y), h=[0.0] * 50)
    outputs = dict.fromkeys(["RESIDUAL", "PROFILES", "SAMPLES", "CONTOURS", "REPORT"], TEMPORARY)
    results = run("anomalymap", log, INPUT=layer, **FIELDS, **outputs)
    assert results["PROFILES"].featureCount() == 0
    assert "flat" in log.warnings[-1]
