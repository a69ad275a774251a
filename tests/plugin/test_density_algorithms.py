"""The density algorithms in real QGIS."""

from pathlib import Path

import numpy as np
import pytest

from support.data import shared
from support.density_surveys import DENSITY, hills, survey_of
from support.fields import scatter
from support.layers import (
    TEMPORARY,
    Log,
    cells,
    csv_layer,
    failure,
    numbers,
    point_layer,
    read_raster,
    run,
    table_layer,
)

TERRAIN = {"TERRAIN_FIELD": "terrain_at_2", "TERRAIN_DENSITY": 2}


def textbook(name, **more):
    layer = csv_layer(shared(f"textbook/{name}.csv"))
    return run("estimatedensity", INPUT=layer, GRAVITY_FIELD="dg", HEIGHT_FIELD="height", **more)


def scattered(count=300):
    """Text with decimal commas, and a bad first row."""
    east, north = scatter(count)
    survey = survey_of(east, north, hills(east, north), east / 1000, crs="EPSG:4326")
    gravity = ["<b>", *(f"{value:.2f}".replace(".", ",") for value in survey.gravity.values[1:])]
    layer = point_layer(survey.points.x, survey.points.y, g=gravity, h=survey.height.values)
    return {"INPUT": layer, "GRAVITY_FIELD": "g", "HEIGHT_FIELD": "h"}


@pytest.mark.parametrize(
    ("name", "more", "expected"),
    [
        ("hill", {}, {0: 2.319, 1: 2.319, 2: 2.354, 3: 2.325}),
        ("valley", TERRAIN, {0: 2.525, 1: 2.535, 2: 2.276, 3: 2.519}),
        ("valley", {}, {2: 2.181, 3: 2.402}),
    ],
)
def test_the_textbook_profiles(name, more, expected):
    for method, value in expected.items():
        result = textbook(name, METHOD=method, **more)
        assert result["DENSITY"] == pytest.approx(value, abs=0.002)
        assert numbers(result["OUTPUT"], "density")[method] == result["DENSITY"]
        assert (numbers(result["OUTPUT"], "density_sd") > 0).all()


def test_the_report_of_a_profile(tmp_path):
    page = Path(textbook("hill", REPORT=tmp_path / "r.html")["REPORT"]).read_text(encoding="utf-8")
    assert page.count("<img") == 4
    assert "Sandstone" in page
    assert "Granite" not in page


def test_every_output_of_a_scattered_survey(tmp_path):
    files = {"OUTPUT": "t.csv", "STATIONS": "s.shp", "MAP": "m.tif", "MAP_SD": "e.tif"}
    files = {name: tmp_path / file for name, file in (files | {"REPORT": "r.html"}).items()}
    log = Log()
    result = run("estimatedensity", log, METHOD=4, **scattered(), **files)
    assert result["DENSITY"] == pytest.approx(DENSITY, abs=0.002)
    assert "does not apply" in cells(result["OUTPUT"], "qc")[2]
    assert "1 of 300 rows" in log.text
    assert "not a number" in cells(result["STATIONS"], "qc")[0]
    assert np.isfinite(numbers(result["STATIONS"], "rho_misfit")).sum() == 299
    assert np.nanmedian(read_raster(result["MAP"])[0]) == pytest.approx(DENSITY, abs=0.002)
    assert 0 < np.nanmedian(read_raster(result["MAP_SD"])[0]) < 0.01
    page = files["REPORT"].read_text(encoding="utf-8")
    assert page.count("<img") == 5
    assert "<b>" not in page


def test_maps_that_cannot_be_made_and_methods_that_do_not_apply():
    log, inputs = Log(), scattered(60)
    result = run("estimatedensity", log, WINDOW=300, MAP=TEMPORARY, **inputs)
    assert np.isnan(read_raster(result["MAP"])[0]).all()
    assert "map is empty" in log.text
    assert "larger window" in failure("estimatedensity", WINDOW=20, MAP=TEMPORARY, **inputs)
    assert "does not apply" in failure("estimatedensity", METHOD=3, **inputs)
    assert np.isfinite(read_raster(textbook("hill", MAP=TEMPORARY)["MAP"])[0]).any()


def test_a_deviated_well_in_feet_and_microgal(tmp_path):
    # 100 ft at 60° is 15.24 m, over which 2.5 g/cm³ gives (0.3 − 0.20968) × 15.24 mGal.
    readings = table_layer(z=["200", "100", "x", "300"], g=[1376.5, 0, 5, 2753], well=["<i>"] * 4)
    result = run(
        "boreholedensity",
        INPUT=readings,
        DEPTH_FIELD="z",
        GRAVITY_FIELD="g",
        WELL_FIELD="well",
        DEVIATION=60,
        FREE_AIR_GRADIENT=0.3,
        DEPTH_UNIT=1,
        GRAVITY_UNIT=2,
        GRAVITY_SD=5,
        READINGS=TEMPORARY,
        REPORT=tmp_path / "r.html",
    )
    assert numbers(result["OUTPUT"], "density") == pytest.approx([2.5, 2.5], abs=1e-3)
    assert numbers(result["OUTPUT"], "density_sd") == pytest.approx([0.00553] * 2, abs=1e-5)
    assert result["DENSITY"] == pytest.approx(2.5, abs=1e-3)
    assert [bool(reason) for reason in cells(result["READINGS"], "qc")] == [0, 0, 1, 0]
    assert "<i>" not in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_samples_from_a_balance_and_a_pycnometer_in_one_table(tmp_path):
    weights = {
        "dry": ["240,0", None, "5"],
        "saturated": [250.0, None, 4.0],
        "submerged": [150.0, None, 3.0],
        "bottle": [None, 20.0, None],
        "bottle_sample": [None, 47.0, None],
        "bottle_full": [None, 87.0, None],
        "bottle_liquid": [None, 70.0, None],
    }
    result = run(
        "sampledensity",
        INPUT=table_layer(rock=["Arenisca", "$caliza$", "Arenisca"], **weights),
        ROCK_FIELD="rock",
        SUMMARY=tmp_path / "summary.gpkg",
        REPORT=tmp_path / "r.html",
        **{f"{name.upper()}_FIELD": name for name in weights},
    )
    grain = numbers(result["OUTPUT"], "rho_grain")
    assert grain == pytest.approx([240 / 90, 2.7, np.nan], nan_ok=True)
    assert cells(result["OUTPUT"], "porosity") == [10, None, None]
    assert "less than the dry" in cells(result["OUTPUT"], "qc")[2]
    assert cells(result["SUMMARY"], "sat_mean") == [2.5, None]
    assert "Arenisca" in (tmp_path / "r.html").read_text(encoding="utf-8")
