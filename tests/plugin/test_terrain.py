"""The terrain correction, in real QGIS."""

import numpy as np

from support.data import shared
from support.layers import csv_layer, numbers, run


def test_tujunga_matches_the_sum_over_all_prisms():
    stations = csv_layer(shared("tujunga/stations.csv"), "easting", "northing", "EPSG:32611")
    output = run(
        "terraincorrection",
        INPUT=stations,
        HEIGHT_FIELD="height",
        DEM=shared("tujunga/bigtujunga.tif"),
        CURVATURE=False,
        NEAR_ZONE=1,
    )["OUTPUT"]
    assert np.abs(numbers(output, "terrain") - numbers(output, "tc_all_prisms")).max() < 0.01
