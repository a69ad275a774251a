"""The quick copy between GeoPackages must give what the ordinary way gives."""

import sqlite3

import processing
import pytest
from qgis import core

from gravity_workflow.processing_algorithms.framework import geopackage
from support.layers import TEMPORARY, as_layer, cells, run, survey

FIELDS = {"GRAVITY_FIELD": "g", "HEIGHT_FIELD": "h"}


@pytest.fixture
def filled(monkeypatch):
    """Whether each attempt at the quick copy worked."""
    outcomes, fill = [], geopackage.fill
    monkeypatch.setattr(geopackage, "LEAST_ROWS", 1)
    monkeypatch.setattr(geopackage, "fill", lambda *a: outcomes.append(fill(*a)) or outcomes[-1])
    return outcomes


def stored(tmp_path, options=""):
    odd = {"h": [None] + [300.0] * 399, "bouguer": range(400), 'it\'s "odd"': ["ñ"] * 400}
    path = str(tmp_path / "o'brien.gpkg")
    saving = {"INPUT": survey(400, **odd), "OUTPUT": path, "LAYER_OPTIONS": options}
    processing.run("native:savefeatures", saving)
    layer = as_layer(path)
    layer.dataProvider().deleteFeatures([3, 50])
    return layer


def contents(output):
    layer = as_layer(output)
    names = [name for name in layer.fields().names() if name != "fid"]
    shapes = [feature.geometry().asWkt() for feature in layer.getFeatures()]
    return {name: cells(layer, name) for name in names}, shapes, layer.crs().authid()


@pytest.mark.parametrize("options", ["", "FID=key;GEOMETRY_NAME=shape"])
def test_the_copy_is_whole_indexed_and_editable(options, filled, tmp_path):
    layer = stored(tmp_path, options)
    path = run("reducestations", INPUT=layer, OUTPUT=tmp_path / "out.gpkg", **FIELDS)["OUTPUT"]
    assert filled == [True]
    assert contents(path) == contents(run("reducestations", INPUT=layer, **FIELDS)["OUTPUT"])
    output, box = as_layer(path), core.QgsRectangle(14.95, 44.97, 15, 45)
    assert output.extent().contains(box)
    found = [{f["g"] for f in each.getFeatures(box)} for each in (output, layer)]
    assert found[0] == found[1] != set()
    extra = core.QgsFeature(output.fields())
    extra.setGeometry(core.QgsGeometry.fromPointXY(box.center()))
    assert output.dataProvider().addFeatures([extra])[0]
    assert len(list(as_layer(path).getFeatures(box))) == len(found[0]) + 1
    assert as_layer(path).featureCount() == 399
    with sqlite3.connect(path) as connection:
        assert connection.execute("SELECT rtreecheck('rtree_out_geom')").fetchone() == ("ok",)


@pytest.mark.parametrize("case", ["no index", "selection", "edits", "other crs"])
def test_whatever_differs_from_the_file_goes_the_ordinary_way(case, filled, tmp_path):
    source = layer = stored(tmp_path, "SPATIAL_INDEX=NO" * (case == "no index"))
    core.QgsProject.instance().addMapLayer(layer)
    if case == "selection":
        layer.selectByIds(list(range(60, 90)))
        source = core.QgsProcessingFeatureSourceDefinition(layer.id(), True)
    elif case == "edits":
        layer.startEditing()
        layer.changeAttributeValue(7, layer.fields().indexOf("h"), 123.0)
    elif case == "other crs":
        layer.setCrs(core.QgsCoordinateReferenceSystem("EPSG:4230"))
    outputs = [
        run("reducestations", INPUT=source, OUTPUT=output, **FIELDS)["OUTPUT"]
        for output in (tmp_path / "out.gpkg", TEMPORARY)
    ]
    assert True not in filled
    one, two = (sorted(zip(*contents(output)[0].values()), key=repr) for output in outputs)
    assert one == two
