from unittest import mock

import pytest
from processing.gui import AlgorithmDialog, ParametersPanel
from processing.tools.dataobjects import createContext
from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsMapCanvas

from support.layers import point_layer


@pytest.mark.parametrize("name", ["reducestations", "model_anomalymap"])
def test_the_obvious_columns_are_chosen_and_follow_the_layer(name, monkeypatch):
    window = mock.Mock(**{"mapCanvas.return_value": QgsMapCanvas()})  # QGIS's main window alone
    for method in (window.mainWindow, window.browserModel, window.activeLayer):
        method.return_value = None
    for module in (AlgorithmDialog, ParametersPanel):
        monkeypatch.setattr(module, "iface", window)
    spanish = point_layer([1], [1], **{"Estación": ["a"], "Cota (m)": [1.0], "G_OBS": [1.0]})
    english = point_layer([1], [1], id=[1], gravity=[1.0], note=["a"], Elevation=[1.0])
    QgsProject.instance().addMapLayer(spanish)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"gravity:{name}")
    assert algorithm.createCustomParametersWidget(None) is None
    dialog = AlgorithmDialog.AlgorithmDialog(algorithm)
    QgsApplication.processEvents()
    wrappers = dialog.mainWidget().wrappers

    def chosen():
        return [wrappers[key].parameterValue() for key in ("GRAVITY_FIELD", "HEIGHT_FIELD")]

    assert chosen() == ["G_OBS", "Cota (m)"]
    QgsProject.instance().addMapLayer(english)
    wrappers["INPUT"].setParameterValue(english.id(), createContext())
    assert chosen() == ["gravity", "Elevation"]
    dialog.close()
