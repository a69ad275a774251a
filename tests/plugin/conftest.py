"""Every test here runs in real QGIS, with the plugin loaded as QGIS loads it. None may skip it."""

import atexit
import os
import sys

import pytest

from tools import headless

os.environ["GDAL_PAM_ENABLED"] = "NO"  # or QGIS leaves statistics beside the reference data
headless.start()


@pytest.fixture(autouse=True)
def empty_project():
    from qgis.core import QgsProject

    yield
    QgsProject.instance().clear()


def pytest_sessionfinish(session, exitstatus):
    """Leave before Python's own shutdown, in which layers that tests still hold outlive QGIS."""

    def leave():
        sys.stdout.flush()
        headless.remove_profile()
        os._exit(int(exitstatus))

    atexit.register(leave)
