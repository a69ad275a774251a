"""Real QGIS with no window and a throwaway profile: in this process, or as qgis_process."""

from __future__ import annotations

import atexit
import functools
import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from .package import PLUGIN, link_plugin


def plugins_folder(config: Path) -> Path:
    return config / "profiles" / "default" / "python" / "plugins"


def environment(config: Path) -> dict[str, str]:
    """Variables that keep QGIS off the screen and out of the user's own profile."""
    (config / "runtime").mkdir(mode=0o700, parents=True, exist_ok=True)
    return {
        "QT_QPA_PLATFORM": "offscreen",
        "QGIS_CUSTOM_CONFIG_PATH": str(config),
        "XDG_RUNTIME_DIR": str(config / "runtime"),
    }


@functools.cache
def _profile() -> Path:
    return Path(tempfile.mkdtemp(prefix="gravity-profile-"))


def remove_profile() -> None:
    shutil.rmtree(_profile(), ignore_errors=True)


@functools.cache
def start() -> Any:
    """Start QGIS here, and load the plugin as QGIS does. Returns the application."""
    atexit.register(remove_profile)
    application = start_without_plugin(_profile())
    load_plugin()
    return application


def start_without_plugin(config: Path) -> Any:
    os.environ.update(environment(config))
    link_plugin(plugins_folder(config))

    from qgis import core, utils

    core.QgsApplication.setOrganizationName("QGIS")
    core.QgsApplication.setApplicationName("QGIS3")
    application = core.QgsApplication([], True)
    application.initQgis()
    atexit.register(_stop, application)
    core.QgsSettings().setValue("locale/userLocale", "en_US")  # whatever the machine speaks
    sys.path += [
        str(Path(application.pkgDataPath(), "python", "plugins")),
        str(plugins_folder(config)),
    ]

    from processing.core.Processing import Processing

    Processing.initialize()
    utils.plugin_paths = [str(plugins_folder(config))]
    utils.updateAvailablePlugins()
    return application


def load_plugin() -> None:
    from qgis import utils

    __import__(PLUGIN + ".plugin")  # so that a fault shows as a traceback, not in a message box
    if not (utils.loadPlugin(PLUGIN) and utils.startProcessingPlugin(PLUGIN)):
        raise RuntimeError("QGIS could not start the plugin")


def _stop(application: Any) -> None:
    """Left to Python's own shutdown, Qt objects die in an order that crashes."""
    import gc

    gc.collect()
    application.exitQgis()


def algorithms() -> list[Any]:
    provider = start().processingRegistry().providerById("gravity")
    return sorted(
        provider.algorithms(), key=lambda algorithm: (algorithm.group(), algorithm.name())
    )


class QgisProcess:
    """The qgis_process command, on a profile whose plugins folder already holds the plugin."""

    def __init__(self, config: Path) -> None:
        self._environment = {**os.environ, **environment(config)}
        self._environment.pop("PYTHONPATH", None)
        # QGIS's embedded Python takes its packages from the first python3 on the path.
        self._environment["PATH"] = os.pathsep.join(["/usr/bin", os.environ["PATH"]])
        self._call("plugins", "enable", PLUGIN)

    def _call(self, *arguments: str) -> str:
        program = (
            shutil.which("qgis_process.bin") or "qgis_process"
        )  # Debian 12's wrapper is broken
        done = subprocess.run(
            [program, *arguments],
            env=self._environment,
            capture_output=True,
            text=True,
            check=False,
        )
        if done.returncode != 0:
            raise RuntimeError(
                f"qgis_process ended with {done.returncode}\n{done.stdout}{done.stderr}"
            )
        return done.stdout

    def run(self, algorithm: str, parameters: Mapping[str, object]) -> dict[str, Any]:
        """Run an algorithm id or a model file, and return its results."""
        pairs = [f"{name}={value}" for name, value in parameters.items()]
        output = self._call("--json", "run", algorithm, "--", *pairs)
        return dict(json.loads(output[output.index("{") :])["results"])
