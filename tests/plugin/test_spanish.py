"""The compiled translation, as QGIS loads it."""

import re
from pathlib import Path

import pytest

from gravity_workflow.gravity_plugin.language import tr
from gravity_workflow.processing_algorithms.framework import translation
from support.layers import TEMPORARY, cells, failure, run, survey
from tools import headless, translations

FIELDS = {"GRAVITY_FIELD": "g", "HEIGHT_FIELD": "h"}
SPANISH = translations.read("es")
NAMES = {"Parasnis", "Nettleton", "Siegert", "Airy–Heiskanen", "Pratt–Hayford", "1901 (Helmert)"}


@pytest.fixture
def spanish():
    translation.install("es_AR")
    yield
    translation.remove()


def labels():
    for listed in headless.algorithms():
        algorithm = listed.create()
        yield from (algorithm.displayName(), algorithm.group(), algorithm.summary())
        for definition in algorithm.parameterDefinitions():
            yield from (definition.description(), definition.help())
            yield from definition.options() if definition.type() == "enum" else ()


def test_the_compiled_catalogue_is_current(spanish):
    assert {text: tr(text) for text in SPANISH} == SPANISH, "run make translations"


def test_every_word_of_every_dialog_changes():
    english = list(labels())
    translation.install("es")
    try:
        unchanged = {one for one, two in zip(english, labels()) if one == two}
    finally:
        translation.remove()
    worded = {text for text in unchanged if re.search("[a-z]{4}", text)}
    assert worded - NAMES - set(SPANISH.values()) == set()


def test_errors_reasons_and_reports_from_the_core_are_spanish(spanish):
    results = run("anomalymap", INPUT=survey(h=[None] + [300.0] * 199), REPORT=TEMPORARY, **FIELDS)
    assert cells(results["STATIONS"], "qc")[0] == "[anomalymap] h está vacío"
    page = Path(results["REPORT"]).read_text(encoding="utf-8")
    assert "Anomalía de aire libre" in page
    assert "Isoanómalas cada" in page
    assert not re.search(r"\b(the|and|of)\b", re.sub(r'src="[^"]*"', "", page))
    assert "Muy pocas estaciones" in failure("gridstations", INPUT=survey(2), FIELD="ba")


def test_another_language_stays_english():
    translation.install("de_DE")
    assert tr("Drift") == "Drift"
