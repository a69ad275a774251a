"""Imports go one way: ui, then processing_algorithms, then gravity_plugin."""

import ast
import subprocess
import sys

import pytest

from support.data import ROOT

PACKAGES = {"gravity_plugin", "processing_algorithms", "ui"}


def imports(folder):
    """(file, first name, whether relative) for each import, counted from the plugin's root."""
    for path in (ROOT / folder).rglob("*.py"):
        package = path.relative_to(ROOT).parts[:-1]
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((path, alias.name.split(".")[0], False) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                base = package[: len(package) - node.level + 1] if node.level else ()
                rest = node.module.split(".") if node.module else [node.names[0].name]
                yield path, [*base, *rest][0], bool(node.level)


@pytest.mark.parametrize(
    ("folder", "barred"),
    [
        ("gravity_plugin", {"qgis", "PyQt5", "PyQt6", "processing_algorithms", "ui", "pyproj"}),
        ("processing_algorithms", {"ui", "PyQt5", "PyQt6", "rasterio", "geopandas", "pyproj"}),
    ],
)
def test_imports_go_one_way_and_are_relative(folder, barred):
    found = list(imports(folder))
    assert len(found) > 50
    assert [(path, name) for path, name, _ in found if name in barred] == []
    absolute = {name for _, name, relative in found if not relative}
    assert not absolute & (PACKAGES | {"gravity_workflow", "tools"})


def test_heavy_libraries_are_imported_late():
    script = (
        "import importlib, pkgutil, sys, gravity_plugin\n"
        "for module in pkgutil.walk_packages(gravity_plugin.__path__, 'gravity_plugin.'):\n"
        "    if not module.name.endswith(('_gdal', '__main__')):\n"
        "        importlib.import_module(module.name)\n"
        "print(sorted({'scipy', 'matplotlib', 'rasterio', 'geopandas'} & set(sys.modules)))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True) == "[]\n"
