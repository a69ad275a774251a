"""Every test here runs in real QGIS, with the plugin loaded as QGIS loads it. None may skip it."""

import pytest

from tools import headless

headless.start()


@pytest.fixture(autouse=True)
def empty_project():
    from qgis.core import QgsProject

    yield
    QgsProject.instance().clear()
