"""A full disk and scarce memory: the refusal is clear, and nothing broken looks whole."""

import contextlib
import resource
import signal
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from support.fields import UTM, Site, sphere
from support.layers import (
    TEMPORARY,
    cells,
    failure,
    grid_file,
    line_layer,
    point_layer,
    polygon_layer,
    run,
    survey,
    table_layer,
)

FIELDS = {"GRAVITY_FIELD": "g", "HEIGHT_FIELD": "h"}


@contextlib.contextmanager
def limited(kind, size):
    before = resource.getrlimit(kind)
    handler = signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(kind, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(kind, before)
        signal.signal(signal.SIGXFSZ, handler)


def spare_memory(megabytes):
    pages = int(Path("/proc/self/statm").read_text().split()[0])
    return limited(resource.RLIMIT_AS, pages * resource.getpagesize() + megabytes * 2**20)


@pytest.mark.parametrize("room", [20_000, 900_000])
@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "geojson"])
def test_a_full_disk_leaves_no_layer(suffix, room, tmp_path):
    source = run("trendstations", INPUT=survey(6000), FIELD="ba", OUTPUT=tmp_path / "in.gpkg")
    before, folder = cells(source["OUTPUT"], "g"), tmp_path / "out"
    folder.mkdir()
    with limited(resource.RLIMIT_FSIZE, room):
        output = folder / f"out.{suffix}"
        message = failure("reducestations", INPUT=source["OUTPUT"], OUTPUT=output, **FIELDS)
    assert "Could not write" in message
    assert list(folder.iterdir()) == []
    assert cells(source["OUTPUT"], "g") == before


@pytest.mark.parametrize(("output", "file"), [("REGIONAL", "old.tif"), ("REPORT", "old.html")])
def test_a_full_disk_leaves_the_previous_raster_or_report(output, file, tmp_path):
    size = 161 if output == "REGIONAL" else 20
    raster = grid_file(tmp_path / "in.tif", Site().grid(sphere(), shape=(size, size)))
    (tmp_path / file).write_text("the previous result")
    with limited(resource.RLIMIT_FSIZE, 50_000):
        assert "Could not write" in failure(
            "trendsurface", INPUT=raster, **{output: tmp_path / file}
        )
    assert (tmp_path / file).read_text() == "the previous result"
    assert not list(tmp_path.glob(".*"))


def empty_raster(path, size):
    dataset = gdal.GetDriverByName("VRT").Create(str(path), size, size, 1, gdal.GDT_Float32)
    dataset.SetGeoTransform((500_000, 1, 0, 5_000_000, 0, -1))
    dataset.SetProjection(QgsCoordinateReferenceSystem(UTM).toWkt())
    return path


def test_each_limit_is_met_with_little_memory_to_spare(tmp_path):
    grid = Site().grid(sphere())
    raster, huge = grid_file(tmp_path / "in.tif", grid), empty_raster(tmp_path / "huge.vrt", 10_001)
    x, y = grid.centre
    lines, stations = line_layer([[(x - 5000, y), (x + 5000, y)]], UTM), survey()
    run("anomalymap", INPUT=stations, **FIELDS)  # loads the libraries
    gridding = {"INPUT": stations, "FIELD": "ba"}
    hilly = survey(h=300 + 50 * np.sin(np.arange(200.0)))
    dem, on_dem = (
        empty_raster(tmp_path / "dem.vrt", 150_000),
        point_layer([575e3], [4925e3], UTM, h=[0.0]),
    )
    with (tmp_path / "huge.csv").open("wb") as sparse:
        sparse.truncate(1_000_000_001)
    angle = np.linspace(0, 2 * np.pi, 900, endpoint=False)
    ring = np.column_stack([500 * np.cos(angle), 500 * np.sin(angle) - 1000]).tolist()
    section = polygon_layer([ring], UTM, density=[0.2], top=[-100.0], bottom=[-200.0])
    profile = table_layer(distance=np.linspace(-2000, 2000, 30), value=np.ones(30))
    prisms = {"BODIES": section, "TOP_FIELD": "top", "BOTTOM_FIELD": "bottom"}
    cases = [
        ("100 000 000", "trendsurface", {"INPUT": huge}),
        ("100 000 000", "gridstations", {"INPUT": stations, "FIELD": "ba", "CELL_SIZE": 0.9}),
        ("25 000 000", "gridstations", {"INPUT": stations, "FIELD": "ba", "CELL_SIZE": 1.9}),
        ("2 000", "isoanomalies", {"INPUT": raster, "INTERVAL": 0.002}),
        ("10 000", "perpendicularprofiles", {"INPUT": raster, "LINES": lines, "SPACING": 0.9}),
        ("5 000 000", "extractprofiles", {"LINES": lines, "RASTERS": [raster], "STEP": 0.0019}),
        ("25 000 000", "gridstations", {**gridding, "METHOD": 2, "CELL_SIZE": 1.9}),
        (
            "4 000 000",
            "estimatedensity",
            {"INPUT": hilly, "WINDOW": 15, "MAP": TEMPORARY, **FIELDS},
        ),
        ("20 000 000 000", "terraincorrection", {"INPUT": on_dem, "HEIGHT_FIELD": "h", "DEM": dem}),
        ("1 000 000 000", "importstations", {"INPUT": tmp_path / "huge.csv"}),
        ("800", "fitsection", {"PROFILE": profile, "BODIES": section}),
        (
            "10 000 000 000",
            "forward3d",
            {**prisms, "CELL_SIZE": 2, "EXTENT": f"0,9e3,0,9e3 [{UTM}]"},
        ),
        (
            "150 000 000",
            "printmap",
            {"INPUT": raster, "PAGE": 1, "DPI": 1200, "OUTPUT": tmp_path / "a.png"},
        ),
    ]
    for limit, name, parameters in cases:
        with spare_memory(150):
            assert f"the limit is {limit}." in failure(name, **parameters)


def test_work_within_the_limits_but_beyond_the_memory_gets_a_message(tmp_path):
    raster = empty_raster(tmp_path / "large.vrt", 9000)
    with spare_memory(150):
        assert "not enough memory" in failure("trendsurface", INPUT=raster)
