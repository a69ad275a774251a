"""Depth rules, fitted bodies, excess mass and their model, in real QGIS."""

import numpy as np
import processing
import pytest
from qgis import core

from examples.make_survey import CRS, DOME, SOUTH, WEST, G
from support.data import EXAMPLE
from support.fields import Site, sphere
from support.layers import (
    TEMPORARY,
    Log,
    as_layer,
    cells,
    failure,
    grid_file,
    make_layer,
    numbers,
    point_layer,
    polygon_layer,
    run,
    table_layer,
    vertices,
)

DOME_PLACE = np.array([WEST + DOME["east"], SOUTH + DOME["north"]])
DOME_MASS = 4 / 3 * np.pi * DOME["radius"] ** 3 * DOME["contrast"]
X = np.linspace(0, 8000, 81)
BELL = sphere(x=3500, depth=800)(X, 0)


@pytest.fixture(scope="module")
def example():
    outputs = dict.fromkeys(["BOUGUER", "RESIDUAL", "SAMPLES"], TEMPORARY)
    fields = {"GRAVITY_FIELD": "gravity", "HEIGHT_FIELD": "height"}
    return run("anomalymap", INPUT=str(EXAMPLE), **fields, **outputs)


@pytest.fixture(scope="module")
def chain(example):
    model = core.QgsApplication.processingRegistry().algorithmById("gravity:model_depthestimates")
    outputs = {d.name(): TEMPORARY for d in model.destinationParameterDefinitions()}
    inputs = {"INPUT": example["BOUGUER"], "DEGREE": 2, "COUNT": 5}
    return processing.run(model.id(), {**inputs, **outputs}, feedback=Log())


def test_the_model_finds_the_dome(chain):
    depths = chain["depths:Depths"]
    assert cells(depths, "rule") == ["sphere", "cylinder"]
    assert cells(depths, "kind") == ["low", "high"]
    assert numbers(depths, "depth")[0] == pytest.approx(DOME["depth"], rel=0.06)
    assert np.hypot(*(vertices(depths)[0][0] - DOME_PLACE)) < 50
    names = as_layer(depths).fields().names()
    assert {"profile", "azimuth"} <= set(names)
    assert not {"value", "distance_1"} & set(names)


def test_the_samples_of_the_main_job_are_taken_as_they_are(example):
    depths = run("depthrules", PROFILE=example["SAMPLES"], CONTRAST=-350)["OUTPUT"]
    assert numbers(depths, "depth")[0] == pytest.approx(DOME["depth"], rel=0.06)
    assert numbers(depths, "thickness") == pytest.approx(
        np.abs(numbers(depths, "peak")) / (2 * np.pi * G * 0.35)
    )


def test_a_sphere_ranks_first_over_the_dome(chain, tmp_path):
    samples, page = chain["samples:Samples"], tmp_path / "report.html"
    results = run(
        "fitbody", PROFILE=samples, PROFILE_ID="1", CONTRAST=-0.35, CURVES=TEMPORARY, REPORT=page
    )
    bodies = results["OUTPUT"]
    assert cells(bodies, "rank") == list(range(1, 11))
    assert cells(bodies, "shape")[0] == "sphere"
    assert numbers(bodies, "depth")[0] == pytest.approx(DOME["depth"], rel=0.03)
    assert numbers(bodies, "radius")[0] == pytest.approx(DOME["radius"], rel=0.02)
    misfit, first = numbers(results["CURVES"], "misfit"), numbers(samples, "profile") == 1
    assert np.isnan(misfit).tolist() == (~first).tolist()
    assert np.sqrt(np.mean(misfit[first] ** 2)) == pytest.approx(numbers(bodies, "rms")[0])
    assert "data:image/png" in page.read_text(encoding="utf-8")


def test_the_dome_is_weighed_and_other_polygons_get_reasons(example, tmp_path):
    turn = np.linspace(0, 2 * np.pi, 40, endpoint=False)
    ring = DOME_PLACE + 4000 * np.column_stack([np.cos(turn), np.sin(turn)])
    areas = polygon_layer([ring, ring + 1e5], CRS, name=["dome", "elsewhere"])
    masses = run(
        "excessmass",
        INPUT=example["RESIDUAL"],
        POLYGONS=areas,
        ORE_DENSITY=2320,
        REPORT=tmp_path / "report.html",
    )["OUTPUT"]
    assert numbers(masses, "mass")[0] == pytest.approx(DOME_MASS, rel=0.05)
    assert numbers(masses, "ore_mass")[0] == pytest.approx(DOME_MASS / -0.35 * 2.32, rel=0.05)
    assert cells(masses, "name") == ["dome", "elsewhere"]
    assert cells(masses, "mass")[1] is None
    assert "too few cells" in cells(masses, "qc")[1]


def test_the_whole_raster_is_weighed_without_polygons(tmp_path):
    raster = grid_file(tmp_path / "a.tif", Site().grid(sphere(), "EPSG:4326", shape=(81, 81)))
    masses = run("excessmass", INPUT=raster, OUTPUT=tmp_path / "mass.shp")["OUTPUT"]
    assert numbers(masses, "mass") == pytest.approx([5 * 1000**2 / G], rel=0.01)
    assert "same density" in failure("excessmass", INPUT=raster, ORE_DENSITY=2.67)
    empty = make_layer("Polygon", CRS, [None], name=["a"])
    assert "no polygon" in failure("excessmass", INPUT=raster, POLYGONS=empty)


def test_a_plain_table_in_kilometres_and_text(tmp_path):
    def text(values):
        return [f"{value:.4f}".replace(".", ",") for value in values[::-1]]

    table = table_layer(km=text(X / 1000), g=text(-BELL))
    fields = {"PROFILE": table, "DISTANCE_FIELD": "km", "VALUE_FIELD": "g"}
    depths = run("depthrules", **fields, DISTANCE_UNIT=1, REPORT=tmp_path / "r.html")["OUTPUT"]
    assert not depths.isSpatial()
    assert numbers(depths, "depth") == pytest.approx([800], rel=0.002)
    assert numbers(run("depthrules", **fields, DISTANCE_UNIT=1, PLAN=2)["OUTPUT"], "depth") < 620
    log = Log()
    bodies = run("fitbody", log, **fields, SHAPE=1)["OUTPUT"]
    assert "not in km" in log.text
    assert "Only the product" in cells(bodies, "note")[0]
    assert cells(bodies, "radius") == [None]


@pytest.mark.parametrize(("step", "options"), [("depthrules", {}), ("fitbody", {"SHAPE": 1})])
def test_every_profile_gets_a_row_even_across_180_degrees(step, options, tmp_path):
    longitude = np.tile((179.9655 + X / 100_000 + 180) % 360 - 180, 3)
    layer = point_layer(
        longitude,
        np.repeat([0.0, 1, 2], X.size),
        line=[name for name in "ABC" for _ in X],
        distance=np.tile(X, 3),
        value=[*BELL.tolist(), *(X / 1000).tolist(), *[None] * X.size],
    )
    path = tmp_path / "found.shp"
    found = run(step, PROFILE=layer, PROFILE_FIELD="line", OUTPUT=path, **options)["OUTPUT"]
    assert cells(found, "line") == ["A", "B", "C"]
    assert numbers(found, "depth") == pytest.approx([800, np.nan, np.nan], rel=1e-3, nan_ok=True)
    assert [reason is None for reason in cells(found, "qc")] == [True, False, False]
    assert vertices(found)[0][0, 0] % 360 == pytest.approx(180.0005, abs=1e-4)


def test_mistakes_are_named():
    table = table_layer(distance=X, value=BELL)
    assert "no field distance" in failure("depthrules", PROFILE=table_layer(x=X, value=BELL))
    assert "no anomaly" in failure("depthrules", PROFILE=table_layer(distance=X, value=0 * X))
    assert "zero" in failure("depthrules", PROFILE=table, CONTRAST=0)
    assert "least depth" in failure("fitbody", PROFILE=table, MIN_DEPTH=500, MAX_DEPTH=100)
    assert "does not name" in failure("fitbody", PROFILE=table, PROFILE_ID="2")
