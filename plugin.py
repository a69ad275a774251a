"""The plugin object that QGIS loads and unloads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .processing_algorithms.provider import GravityProvider


class GravityWorkflowPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: GravityProvider | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = GravityProvider()
            self.provider.register()

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider("gravity")
            self.provider = None
