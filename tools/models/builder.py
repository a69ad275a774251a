"""A short way to wire algorithms into a graphical model."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis import core
from qgis.PyQt.QtCore import QPointF

Source = core.QgsProcessingModelChildParameterSource


def _algorithm(name: str) -> Any:
    return core.QgsApplication.processingRegistry().algorithmById(f"gravity:{name}")


class Step:
    def __init__(self, key: str) -> None:
        self._key = key

    def __getitem__(self, output: str) -> Any:
        return Source.fromChildOutput(self._key, output)


class Model:
    """Inputs lie along the top, and the steps run down the page in the order they are added."""

    def __init__(self, title: str, summary: str) -> None:
        self._model = core.QgsProcessingModelAlgorithm(title, "Gravity Workflow")
        self._model.setHelpContent({"ALG_DESC": summary})
        self._inputs: list[str] = []

    def input(self, algorithm: str, parameter: str, name: str = "") -> Any:
        """An input of the model that is a copy of an algorithm's parameter."""
        definition = _algorithm(algorithm).parameterDefinition(parameter).clone()
        definition.setName(name or parameter)
        box = core.QgsProcessingModelParameter(definition.name())
        box.setPosition(QPointF(130 + 230 * len(self._inputs), 50))
        self._model.addModelParameter(definition, box)
        self._inputs.append(definition.name())
        self._model.setParameterOrder(self._inputs)
        return Source.fromModelParameter(definition.name())

    def step(self, key: str, algorithm: str, outputs: dict[str, str], **values: Any) -> Step:
        """Add an algorithm. `outputs` labels those of its outputs that the user gets.

        The model calls each `key:label`, so both are public names.
        """
        child = core.QgsProcessingModelChildAlgorithm(f"gravity:{algorithm}")
        child.setChildId(key)
        child.setDescription(_algorithm(algorithm).displayName())
        row = len(self._model.childAlgorithms())
        x, y = 300 + 110 * row, 170 + 120 * row
        child.setPosition(QPointF(x, y))
        for definition in _algorithm(algorithm).parameterDefinitions():
            if definition.defaultValue() is not None:  # the designer wants these spelled out
                values.setdefault(definition.name(), definition.defaultValue())
        for name, value in values.items():
            parts = value if isinstance(value, list) else [value]
            sources = [p if isinstance(p, Source) else Source.fromStaticValue(p) for p in parts]
            child.addParameterSources(name, sources)
        boxes = {}
        for number, (output, label) in enumerate(outputs.items()):
            box = boxes[label] = core.QgsProcessingModelOutput(label, label)
            box.setChildId(key)
            box.setChildOutputName(output)
            box.setPosition(QPointF(x + 420, y + 45 * number))
        child.setModelOutputs(boxes)
        self._model.addChildAlgorithm(child)
        return Step(key)

    def save(self, path: Path) -> None:
        self._model.updateDestinationParameters()
        valid, problems = self._model.validate()
        if not valid or not self._model.toFile(str(path)):
            raise RuntimeError(f"{path.name}: {problems}")
