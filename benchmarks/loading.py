"""How long the plugin holds up the start of QGIS."""

from __future__ import annotations

import os
import sys
from pathlib import Path
from typing import Any

from .harness import measure, show, timed


def load(cache: str) -> dict[str, Any]:
    """Import the plugin and list its algorithms, in a QGIS whose Processing is already up."""
    from tools import headless

    sys.dont_write_bytecode, sys.pycache_prefix = False, cache
    headless.start_without_plugin(Path(cache, "profile"))
    seconds, _ = timed(headless.load_plugin)
    return {"seconds": seconds, "heavy": sorted({"scipy", "matplotlib"} & set(sys.modules))}


def main(folder: Path) -> None:
    first, *later = (measure(load, os.fspath(folder)) for _ in range(4))
    best = min(later, key=lambda run: run.seconds)
    if best.facts["heavy"]:
        raise SystemExit(f"Loading the plugin imported {best.facts['heavy']}")
    show("Load the plugin", best, note="scipy and matplotlib not imported")
    show("Load it for the first time, compiling its source", first)
