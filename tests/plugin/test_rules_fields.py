"""The rules for fields, rows and units (docs/conventions.md)."""

import numpy as np
import pytest

from support.layers import (
    Log,
    as_layer,
    cells,
    failure,
    make_layer,
    numbers,
    point_layer,
    run,
    survey,
)

FIELDS = {"GRAVITY_FIELD": "g", "HEIGHT_FIELD": "h"}


def reduce(layer, log=None, **more):
    return run("reducestations", log, INPUT=layer, **FIELDS, **more)["OUTPUT"]


def test_density_in_kg_per_m3_is_converted_and_logged():
    log = Log()
    converted = numbers(reduce(survey(), log, DENSITY=2300), "bouguer")
    assert converted == pytest.approx(numbers(reduce(survey(), DENSITY=2.3), "bouguer"))
    assert "kg/m³" in log.text


def test_text_fields_hold_numbers_and_bad_rows_stay_with_a_reason():
    gravity = ["980500,25", "980500.25", "n/a", "abc", "-9999", "9805002,5", "980500,25"]
    layer = point_layer([10] * 6 + [None], [45] * 7, g=gravity, h=["500"] * 7, note=list("abcdefg"))
    log = Log()
    output = reduce(layer, log)
    assert cells(output, "note") == list("abcdefg")
    assert cells(output, "g") == gravity
    bouguer, qc = cells(output, "bouguer"), cells(output, "qc")
    assert bouguer[0] == bouguer[1] == pytest.approx(-21.2, abs=0.1)
    assert bouguer[2:] == [None] * 5
    assert qc[:2] == [None, None]
    for text, words in zip(qc[2:], ["empty", "abc", "-9999", "unit", "no position"]):
        assert words in text
    assert "5 of 7 rows" in log.warnings[0]


def test_no_usable_row_is_an_error():
    layer = point_layer([10, 11], [45, 45], g=["x", "y"], h=[1.0, 2.0])
    assert "No row can be computed" in failure("reducestations", INPUT=layer, **FIELDS)
    empty = point_layer([], [], g=[], h=[])
    assert "no rows" in failure("reducestations", INPUT=empty, **FIELDS)


@pytest.mark.parametrize(
    ("layer", "words"),
    [
        (lambda: point_layer([10], [45], g=[9805000.0], h=[5.0]), "µm/s²"),
        (lambda: point_layer([-33], [151], g=[979600.0], h=[5.0]), "swapped"),
        (lambda: point_layer([10], [45], None, g=[980500.0], h=[5.0]), "no CRS"),
        (lambda: point_layer([10], [45], g=[980500.0], z=[5.0]), "no field h"),
        (lambda: make_layer("None", None, [None], g=[980500.0], h=[5.0]), "not a layer of points"),
    ],
)
def test_implausible_input_is_named(layer, words):
    assert words in failure("reducestations", INPUT=layer(), **FIELDS)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", None])
def test_a_rerun_replaces_our_fields_and_keeps_everyone_elses(suffix, tmp_path):
    def place(name):
        return tmp_path / f"{name}.{suffix}" if suffix else "TEMPORARY_OUTPUT"

    theirs = {"Bouguer": np.arange(200.0), "qc": ["checked"] * 200, "t": np.ones(200)}
    first = reduce(survey(**theirs), TERRAIN_FIELD="t", OUTPUT=place("first"))
    assert cells(first, "Bouguer_1") == list(range(200))
    assert cells(first, "qc_1") == ["checked"] * 200
    log = Log()
    second = reduce(first, log, DENSITY=2.0, OUTPUT=place("second"))
    assert set(as_layer(first).fields().names()) - set(as_layer(second).fields().names()) == {
        "tc_used"
    }
    assert set(as_layer(second).fields().names()) <= set(as_layer(first).fields().names())
    assert numbers(second, "slab_corr") == pytest.approx(0.0838717 * numbers(second, "h"), rel=1e-5)
    assert cells(second, "Bouguer_1") == list(range(200))
    assert "replaced" in log.text


def test_a_later_step_keeps_the_earlier_reasons_and_anothers_residual():
    heights = [None] + [300.0] * 199
    reduced = reduce(survey(h=heights, residual=np.ones(200), regional=np.ones(200)))
    output = run("trendstations", INPUT=reduced, FIELD="bouguer")["OUTPUT"]
    output = run("trendstations", INPUT=output, FIELD="bouguer")["OUTPUT"]
    assert cells(output, "qc")[0] == "[reducestations] h is empty [trendstations] bouguer is empty"
    assert cells(output, "residual_1") == [1] * 200
    assert "residual_2" not in output.fields().names()


def test_a_field_that_the_step_reads_is_not_replaced():
    first = run("trendstations", INPUT=survey(), FIELD="ba", DEGREE=0)["OUTPUT"]
    second = run("trendstations", INPUT=first, FIELD="residual")["OUTPUT"]
    assert cells(second, "residual_1") == cells(first, "residual")


def test_names_that_a_format_would_confuse_are_kept_apart(tmp_path):
    layer = survey(bouguer_sd_old=np.full(200, 7.0), fid=[1] * 200)
    assert cells(reduce(layer, GRAVITY_SD=0.5, OUTPUT=tmp_path / "a.shp"), "bouguer_sd")[0] == 0.5
    assert cells(reduce(layer, OUTPUT=tmp_path / "a.gpkg"), "fid_1") == [1] * 200


def test_multipoints_with_height_are_stations_too():
    wkts = ["MULTIPOINT Z((10 45 3))", "MULTIPOINT Z((10 45 3),(11 45 3))"]
    output = reduce(make_layer("MultiPointZ", "EPSG:4326", wkts, g=[980500.0] * 2, h=[5.0] * 2))
    assert [value is None for value in cells(output, "bouguer")] == [False, True]
    assert next(output.getFeatures()).geometry().vertexAt(0).z() == 3


def test_a_number_that_qgis_would_swap_for_the_default_is_refused():
    assert "DENSITY" in failure("reducestations", INPUT=survey(), DENSITY="2,3", **FIELDS)
