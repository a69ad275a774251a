"""Layer styles. Each function returns a style, which dresses a layer when it is called on one."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from qgis import core
from qgis.PyQt.QtGui import QColor

from ...gravity_plugin.arrays import Array, round_step
from ...gravity_plugin.figures.palette import DIVERGING, INK, MUTED, SEQUENTIAL, colour_limits
from ...gravity_plugin.language import tr
from ...gravity_plugin.space.grid import Grid

Style = Callable[[Any], None]


def _ramp(diverging: bool) -> core.QgsGradientColorRamp:
    colours = [QColor(name) for name in (DIVERGING if diverging else SEQUENTIAL)]
    last = len(colours) - 1
    stops = [core.QgsGradientStop(k / last, colours[k]) for k in range(1, last)]
    return core.QgsGradientColorRamp(colours[0], colours[-1], False, stops)


def _round_limits(values: Array, diverging: bool) -> tuple[float, float]:
    low, high = colour_limits(values, diverging=diverging)
    step = round_step((high - low) / 25, (1, 2, 5))
    return float(f"{math.floor(low / step) * step:.12g}"), float(
        f"{math.ceil(high / step) * step:.12g}"
    )


def raster(grid: Grid, diverging: bool, unit: str) -> Style:
    low, high = _round_limits(grid.values, diverging)

    def style(layer: Any) -> None:
        ramp = _ramp(diverging)
        colours = core.QgsColorRampShader(low, high, ramp.clone())
        shares = np.linspace(0, 1, len(SEQUENTIAL))
        colours.setColorRampItemList(
            [
                core.QgsColorRampShader.ColorRampItem(value, ramp.color(share), f"{value:.6g}")
                for share, value in zip(shares, low + shares * (high - low))
            ]
        )
        legend = core.QgsColorRampLegendNodeSettings()
        legend.setSuffix(f" {unit}" if unit else "")
        colours.setLegendSettings(legend)
        shader = core.QgsRasterShader(low, high)
        shader.setRasterShaderFunction(colours)
        renderer = core.QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        layer.setRenderer(renderer)
        # Smoothing the values, not the colours, leaves no fringe round the holes.
        smooth = core.QgsRasterDataProvider.ResamplingMethod.Bilinear
        layer.dataProvider().setZoomedInResamplingMethod(smooth)
        layer.setResamplingStage(core.Qgis.RasterResamplingStage.Provider)

    return style


def _dot(colour: str, size: float, name: str = "circle") -> Any:
    outline = {"outline_color": "31,41,51,170", "outline_width": "0.1"}
    return core.QgsMarkerSymbol.createSimple(
        {"name": name, "color": colour, "size": str(size), **outline}
    )


def graded(
    field: str, values: Array, *, diverging: bool = False, size: float | None = None
) -> Style:
    """Points coloured by a field. A row with no value shows as a grey square."""
    low, high = _round_limits(values, diverging)
    size = size or float(np.clip(70 / math.sqrt(max(values.size, 1)), 0.7, 2.2))
    step = round_step((high - low) / 8)
    edges = [
        float(f"{k * step:.12g}") for k in range(math.floor(low / step) + 1, math.ceil(high / step))
    ]

    def style(layer: Any) -> None:
        if layer.geometryType() != core.QgsWkbTypes.GeometryType.PointGeometry:
            return
        ramp, ranges = _ramp(diverging), []
        bounds = [-1e20, *edges, 1e20]
        for k, (lower, upper) in enumerate(zip(bounds, bounds[1:])):
            label = (
                f"< {upper:g}"
                if k == 0
                else f"> {lower:g}"
                if k == len(edges)
                else f"{lower:g} … {upper:g}"
            )
            symbol = _dot(ramp.color(k / len(edges)).name(), size)
            ranges.append(core.QgsRendererRange(lower, upper, symbol, label))
        attribute = field
        if np.isnan(values).any():
            attribute = f"coalesce({core.QgsExpression.quotedColumnRef(field)}, 1.5e30)"
            ranges.append(
                core.QgsRendererRange(1e30, 2e30, _dot(MUTED, size, "square"), tr("No value"))
            )
        layer.setRenderer(core.QgsGraduatedSymbolRenderer(attribute, ranges))

    return style


def dots(size: float = 1.0, label: str = "") -> Style:
    """Plain points, labelled by the field `label` if one is given."""

    def style(layer: Any) -> None:
        if layer.geometryType() == core.QgsWkbTypes.GeometryType.PointGeometry:
            layer.setRenderer(core.QgsSingleSymbolRenderer(_dot(INK, size)))
            if label:
                set_labels(layer, label_settings(core.QgsExpression.quotedColumnRef(label), 8))

    return style


def label_settings(expression: str, size: float, *, bold: bool = False) -> Any:
    """Dark text with a pale halo."""
    halo = core.QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.7)
    halo.setColor(QColor("white"))
    halo.setOpacity(0.85)
    text = core.QgsTextFormat()
    font = text.font()
    font.setBold(bold)
    text.setFont(font)
    text.setSize(size)
    text.setColor(QColor(INK))
    text.setBuffer(halo)
    settings = core.QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.setFormat(text)
    return settings


def set_labels(layer: Any, settings: Any) -> None:
    layer.setLabeling(core.QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _line(colour: str, width: float) -> Any:
    return core.QgsLineSymbol.createSimple(
        {"line_color": colour, "line_width": str(width), "capstyle": "round", "joinstyle": "round"}
    )


def contours(layer: Any) -> None:
    """Thin lines, with the major ones heavier and labelled."""
    classes = [
        core.QgsRendererCategory(1, _line("31,41,51,210", 0.3), tr("Major")),
        core.QgsRendererCategory(0, _line("31,41,51,130", 0.12), tr("Minor")),
    ]
    layer.setRenderer(core.QgsCategorizedSymbolRenderer("major", classes))
    settings = label_settings('if("major" = 1, "value", NULL)', 7)
    settings.placement = core.QgsPalLayerSettings.Placement.Curved
    settings.repeatDistance, settings.minFeatureSize, settings.priority = 110, 16, 3
    settings.obstacleSettings().setIsObstacle(False)  # or crowded lines keep all labels away
    settings.lineSettings().setPlacementFlags(core.QgsLabeling.LinePlacementFlag.OnLine)
    set_labels(layer, settings)


def profiles(layer: Any) -> None:
    """Lines with an arrowhead at the end, and their number at the start."""
    symbol = _line("255,255,255,200", 1.2)
    symbol.appendSymbolLayer(core.QgsSimpleLineSymbolLayer(QColor(INK), 0.55))
    arrow = core.QgsMarkerLineSymbolLayer(True)
    if hasattr(arrow, "setPlacements"):
        arrow.setPlacements(core.Qgis.MarkerLinePlacement.LastVertex)
    else:
        arrow.setPlacement(core.QgsTemplatedLineSymbolLayerBase.Placement.LastVertex)
    arrow.setSubSymbol(_dot(INK, 4.5, "filled_arrowhead"))
    symbol.appendSymbolLayer(arrow)
    layer.setRenderer(core.QgsSingleSymbolRenderer(symbol))
    settings = label_settings('"profile"', 11, bold=True)
    settings.geometryGeneratorEnabled, settings.geometryGenerator = True, "start_point($geometry)"
    settings.geometryGeneratorType = core.QgsWkbTypes.GeometryType.PointGeometry
    settings.priority, settings.dist = 10, 0.8
    set_labels(layer, settings)
