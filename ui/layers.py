"""Finding the layers that the user most likely means, and reading them from another thread."""

from __future__ import annotations

from typing import Any

from qgis import core

_KINDS = core.QgsWkbTypes.GeometryType


def is_grid(layer: Any) -> bool:
    """Whether a layer is a raster of values, not a picture or a web map."""
    if not isinstance(layer, core.QgsRasterLayer) or not layer.isValid():
        return False
    picture = layer.dataProvider().dataType(1) == core.Qgis.DataType.Byte and layer.bandCount() > 1
    return layer.providerType() in ("gdal", "virtualraster") and not picture


def has_fields(layer: Any, kind: Any, *names: str) -> bool:
    if not isinstance(layer, core.QgsVectorLayer) or layer.geometryType() != kind:
        return False
    return all(layer.fields().lookupField(name) >= 0 for name in names)


def layers_on_show(iface: Any) -> dict[str, Any]:
    """The active or topmost visible layer of each kind, by the parameter names of `printmap`."""
    shown = core.QgsProject.instance().layerTreeRoot().checkedLayers()
    tests = {
        "INPUT": is_grid,
        "STATIONS": lambda layer: has_fields(layer, _KINDS.PointGeometry, "bouguer", "free_air"),
        "PROFILES": lambda layer: has_fields(layer, _KINDS.LineGeometry, "profile"),
    }
    candidates = [iface.activeLayer(), *shown]
    found = {name: next(filter(test, candidates), None) for name, test in tests.items()}
    return {name: layer for name, layer in found.items() if layer is not None}


class Snapshot:
    """A vector layer as it is now, which `Table` can read in a task."""

    def __init__(self, layer: Any) -> None:
        self._source = core.QgsVectorLayerFeatureSource(layer)
        self._name, self._fields, self._crs = layer.name(), layer.fields(), layer.crs()
        self._type, self._count = layer.wkbType(), layer.featureCount()

    def sourceName(self) -> str:
        return str(self._name)

    def fields(self) -> Any:
        return self._fields

    def sourceCrs(self) -> Any:
        return self._crs

    def wkbType(self) -> Any:
        return self._type

    def featureCount(self) -> int:
        return int(self._count)

    def getFeatures(self) -> Any:
        return self._source.getFeatures(core.QgsFeatureRequest())
