"""Making layers, running algorithms and reading their outputs, in real QGIS."""

import numpy as np
import processing
from osgeo import gdal, osr
from qgis import core

from gravity_workflow.processing_algorithms.framework.compat import make_field, plain
from support.fields import Site, scatter, sphere

TEMPORARY = "TEMPORARY_OUTPUT"


class Log(core.QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.notes, self.warnings, self.errors = [], [], []

    def pushInfo(self, text):
        self.notes.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatal=False):
        self.errors.append(text)

    @property
    def text(self):
        return "\n".join(self.notes + self.warnings)


def run(name, log=None, **parameters):
    """Run one of our algorithms. Its first output is temporary unless it is given."""
    algorithm = core.QgsApplication.processingRegistry().algorithmById(f"gravity:{name}")
    parameters.setdefault(algorithm.destinationParameterDefinitions()[0].name(), TEMPORARY)
    parameters = {k: str(v) if hasattr(v, "suffix") else v for k, v in parameters.items()}
    return processing.run(f"gravity:{name}", parameters, feedback=log or Log())


def failure(name, log=None, **parameters):
    """The message with which an algorithm refuses. It must be ours, not a Python error's."""
    try:
        run(name, log, **parameters)
    except core.QgsProcessingException as error:
        last = str(error).strip().splitlines()[-1]
        assert "Traceback" not in str(error) or "QgsProcessingException" in last, str(error)
        return last
    raise AssertionError(f"{name} gave a result")


def make_layer(kind, crs, wkts, title="layer", **columns):
    """A memory layer. A column's type follows its first value that is not None."""
    layer = core.QgsVectorLayer(kind, title, "memory")
    layer.setCrs(
        core.QgsCoordinateReferenceSystem(crs) if crs else core.QgsCoordinateReferenceSystem()
    )
    columns = {k: v.tolist() if isinstance(v, np.ndarray) else list(v) for k, v in columns.items()}
    for field, values in columns.items():
        sample = next((value for value in values if value is not None), 0.0)
        kind = "text" if isinstance(sample, str) else "integer" if type(sample) is int else "real"
        layer.dataProvider().addAttributes([make_field(field, kind)])
    layer.updateFields()
    features = []
    for row, wkt in enumerate(wkts):
        feature = core.QgsFeature(layer.fields())
        feature.setAttributes([values[row] for values in columns.values()])
        if wkt:
            feature.setGeometry(core.QgsGeometry.fromWkt(wkt))
        features.append(feature)
    assert layer.dataProvider().addFeatures(features)[0]
    layer.updateExtents()
    return layer


def point_layer(x, y, crs="EPSG:4326", **columns):
    wkts = [None if a is None else f"POINT({float(a)!r} {float(b)!r})" for a, b in zip(x, y)]
    return make_layer("Point", crs, wkts, "stations", **columns)


def coordinates(vertices):
    return ", ".join(f"{float(x)!r} {float(y)!r}" for x, y in vertices)


def line_layer(lines, crs, **columns):
    wkts = [f"LINESTRING({coordinates(line)})" for line in lines]
    return make_layer("LineString", crs, wkts, "lines", **columns)


def polygon_layer(rings, crs, **columns):
    wkts = [f"POLYGON(({coordinates([*ring, ring[0]])}))" for ring in rings]
    return make_layer("Polygon", crs, wkts, "areas", **columns)


def table_layer(**columns):
    return make_layer("None", None, [None] * len(next(iter(columns.values()))), "table", **columns)


def survey(count=200, crs="EPSG:4326", **columns):
    """Stations over a sphere, with fields g (observed), h and ba (an anomaly)."""
    east, north = scatter(count)
    points = Site().points(east, north, crs)
    anomaly, height = sphere(depth=1500)(east, north) + east / 2000, 300 + north / 100
    gravity = 980619.9 + 0.000815 * north - 0.1967 * height + anomaly
    return point_layer(
        points.x, points.y, crs, **{"g": gravity, "h": height, "ba": anomaly, **columns}
    )


def csv_layer(path, x="longitude", y="latitude", crs="EPSG:4326"):
    uri = f"{path.as_uri()}?xField={x}&yField={y}&crs={crs}"
    return core.QgsVectorLayer(uri, path.stem, "delimitedtext")


def as_layer(output):
    return output if isinstance(output, core.QgsVectorLayer) else core.QgsVectorLayer(str(output))


def cells(output, field):
    """A field's values, with None for NULL."""
    return [plain(feature[field]) for feature in as_layer(output).getFeatures()]


def numbers(output, field):
    return np.array(cells(output, field), dtype=float)


def vertices(output):
    return [
        np.array([(vertex.x(), vertex.y()) for vertex in feature.geometry().vertices()])
        for feature in as_layer(output).getFeatures()
    ]


def write_raster(path, values, transform, crs, kind=gdal.GDT_Float64, no_data=None, **band):
    """A GeoTIFF made by GDAL alone. `values` may hold several bands; `band` sets Scale and such."""
    values = np.asarray(values).reshape(-1, *np.shape(values)[-2:])
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], kind)
    dataset.SetGeoTransform(transform)
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        dataset.SetProjection(reference.ExportToWkt())
    for number, layer in enumerate(values, 1):
        dataset.GetRasterBand(number).WriteArray(layer)
    if no_data is not None:
        dataset.GetRasterBand(1).SetNoDataValue(no_data)
    for name, value in band.items():
        getattr(dataset.GetRasterBand(1), f"Set{name}")(value)
    dataset.FlushCache()
    return str(path)


def grid_file(path, grid, *, south_up=False):
    west, south, _, north = grid.bounds
    if south_up:
        return write_raster(
            path, grid.values[::-1], (west, grid.dx, 0, south, 0, grid.dy), grid.crs.wkt
        )
    return write_raster(path, grid.values, (west, grid.dx, 0, north, 0, -grid.dy), grid.crs.wkt)


def read_raster(path):
    """Values as they lie in the file, with NaN for no data, and the geotransform."""
    dataset = gdal.Open(str(path))
    band = dataset.GetRasterBand(1)
    values = np.where(band.GetMaskBand().ReadAsArray() > 0, band.ReadAsArray(), np.nan)
    return values.astype(float), dataset.GetGeoTransform()
