"""The plugin as users install it, run by qgis_process away from the checkout."""

import subprocess
import zipfile

import numpy as np
import pytest

from support.data import ROOT, shared
from support.layers import as_layer, csv_layer, read_raster
from tools import headless, package


@pytest.mark.parametrize("source", ["clone", "zip"])
def test_the_main_job_and_its_model_run_on_the_bushveld_stations(source, tmp_path):
    config = tmp_path / "configuración"
    plugins = headless.plugins_folder(config)
    if source == "zip":
        zipfile.ZipFile(package.build(tmp_path)).extractall(plugins)
    else:
        clone = ["git", "-c", "safe.directory=*", "clone", "-q", ROOT, plugins / package.PLUGIN]
        subprocess.run(clone, check=True)
    stations = csv_layer(shared("bushveld/bushveld-gravity.csv")).source()
    inputs = {"INPUT": f"delimitedtext://{stations}", "GRAVITY_FIELD": "gravity"}
    inputs["HEIGHT_FIELD"] = "elevation"
    qgis = headless.QgisProcess(config)

    files = {"STATIONS": "s.gpkg", "RESIDUAL": "año.tif", "PROFILES": "p.shp", "REPORT": "r.html"}
    one = qgis.run("gravity:anomalymap", inputs | {k: tmp_path / v for k, v in files.items()})
    assert as_layer(one["STATIONS"]).featureCount() == 3877
    assert as_layer(one["PROFILES"]).featureCount() == 5

    model = next(a for a in headless.algorithms() if a.name() == "model_anomalymap")
    outputs = {
        d.name(): tmp_path / f"{d.description()}.{d.defaultFileExtension()}"
        for d in model.destinationParameterDefinitions()
    }
    chain = qgis.run(model.id(), inputs | outputs)
    np.testing.assert_allclose(
        *(read_raster(r)[0] for r in (one["RESIDUAL"], chain["residual:Residual"]))
    )
