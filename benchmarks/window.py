"""How long the window waits: for each move of the mouse in either tool, and for a printed map."""

from __future__ import annotations

import importlib
import json
import os
import sys
from pathlib import Path
from typing import Any

import numpy as np

from tools import headless

from .harness import ROOT, Measure, command, show, timed


def _times(folder: Path) -> dict[str, float]:
    """Each move counts the computing and the painting."""
    headless.start()
    sys.path.append(str(ROOT / "tests"))
    fields, layers, windows = (
        importlib.import_module(f"support.{name}") for name in ("fields", "layers", "window")
    )
    from qgis import core

    from tools.mouse import Mouse

    window, site = windows.Window(), fields.Site()
    path = layers.grid_file(folder / "a.tif", site.grid(fields.ridge(60), shape=(2000, 2000)))
    raster = windows.in_project(core.QgsRasterLayer(path, "anomaly"))
    windows.in_project(layers.survey(100_000))
    profile = window.open("profile")
    window.pick(profile.stations, "stations")
    window.look_at(raster, fields.UTM)

    def click() -> None:
        Mouse(window.canvas).click(list(raster.extent().center()))
        window.settle()

    def dragging(mouse: Mouse, start: Any, step: float) -> float:
        places = iter(np.array(start) + np.outer(np.arange(1, 11), [step, 0]))

        def step_on() -> None:
            mouse.move(next(places))
            core.QgsApplication.processEvents()

        mouse.press(start)
        seconds = timed(step_on, 10)[0]
        mouse.release(start)
        return seconds

    found = {"First click, 4 million cells": timed(click)[0], "Later clicks": timed(click, 3)[0]}
    middle = list(raster.extent().center())
    found["Profile dragged, 100,000 stations"] = dragging(Mouse(window.canvas), middle, 300)

    angle, distance = np.linspace(0, 2 * np.pi, 200, endpoint=False), np.linspace(0, 10_000, 500)
    ring = np.column_stack([5000 + 3000 * np.cos(angle), -1500 + 1000 * np.sin(angle)])
    windows.in_project(layers.table_layer(distance=distance, value=0 * distance))
    windows.in_project(layers.polygon_layer([ring], None, density=[0.3]))
    section = window.open("section")
    window.pick(section.source.table, "table")
    window.pick(section.source.bodies, "areas")
    found["Vertex dragged, 500 stations, 200 vertices"] = dragging(
        Mouse(section.view), ring[0], 100
    )
    found["A4 PDF at 300 dpi, 4 million cells"] = timed(
        lambda: layers.run("printmap", INPUT=raster, OUTPUT=folder / "map.pdf")
    )[0]
    return found


def main(folder: Path) -> None:
    done = command([sys.executable, "-m", "benchmarks.window", str(folder)])
    for work, seconds in json.loads(done.facts["output"].splitlines()[-1]).items():
        show(work, Measure(seconds, done.megabytes))


if __name__ == "__main__":
    print(json.dumps(_times(Path(sys.argv[1]))), flush=True)
    headless.remove_profile()
    os._exit(0)  # before Python's own shutdown, in which widgets outlive QGIS
