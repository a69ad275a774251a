"""Loading the translation for QGIS's language, and routing the core's messages through Qt."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator

from ...gravity_plugin.language import set_translator

CONTEXT = "GravityWorkflow"
_FOLDER = Path(__file__).parents[2] / "i18n"
_installed: list[QTranslator] = []


def install(language: str = "") -> None:
    """Speak `language` (such as es or es_MX) if we can; by default, whatever QGIS speaks."""
    remove()
    language = language or QgsSettings().value("locale/userLocale", "") or QgsApplication.locale()
    translator = QTranslator()
    if translator.load(QLocale(str(language)), "gravity_workflow", "_", str(_FOLDER)):
        QCoreApplication.installTranslator(translator)
        _installed.append(translator)
        set_translator(lambda text: QCoreApplication.translate(CONTEXT, text))


def remove() -> None:
    set_translator()
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
