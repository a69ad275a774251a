"""The Qt and QGIS names that the shipped code spells out, for checking against Qt6."""

import ast

from tools.package import ROOT, shipped_files


def sources():
    paths = (path for path in shipped_files() if path.suffix == ".py")
    return [(path, ast.parse((ROOT / path).read_text(encoding="utf-8"))) for path in paths]


def dotted_names():
    """(file, name) for each use, as in ("ui/dock.py", "qgis.PyQt.QtCore.Qt.Key.Key_Delete")."""
    for path, tree in sources():
        imported = {
            alias.asname or alias.name: f"{node.module}.{alias.name}"
            for node in ast.walk(tree)
            if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis")
            for alias in node.names
        }
        found = set(imported.values())
        for node in ast.walk(tree):
            parts = []
            while isinstance(node, ast.Attribute):
                parts.insert(0, node.attr)
                node = node.value
            if parts and isinstance(node, ast.Name) and node.id in imported:
                found.add(".".join([imported[node.id], *parts]))
        yield from ((path.as_posix(), name) for name in sorted(found))
