"""An analyst's dialogs in a Spanish QGIS. `tools.desktop` runs this inside the application."""

import processing
from processing.tools.dataobjects import createContext
from qgis.core import QgsProject, QgsVectorLayer
from qgis.utils import plugins

from tools.desktop import pause
from tools.package import PLUGIN


def stations(*fields):
    uri = "Point?crs=EPSG:4326" + "".join(f"&field={name}:string" for name in fields)
    return QgsProject.instance().addMapLayer(QgsVectorLayer(uri, fields[0], "memory"))


def steps(iface, folder):
    assert plugins[PLUGIN].menu.actions["example"].text() == "Cargar ejemplo"
    for name in ("reducestations", "model_anomalymap"):
        QgsProject.instance().clear()
        stations("Estación", "Cota (m)", "G_OBS")
        dialog = processing.createAlgorithmDialog(f"gravity:{name}")
        dialog.show()
        yield pause(0.3)
        wrappers = dialog.mainWidget().wrappers
        fields = [wrappers[key] for key in ("GRAVITY_FIELD", "HEIGHT_FIELD")]
        assert fields[0].wrappedLabel().text() == "Gravedad observada"
        assert [field.parameterValue() for field in fields] == ["G_OBS", "Cota (m)"]
        other = stations("id", "gravity", "note", "Elevation")
        wrappers["INPUT"].setParameterValue(other.id(), createContext())
        assert [field.parameterValue() for field in fields] == ["gravity", "Elevation"]
        dialog.close()
    (folder / "finished").touch()
