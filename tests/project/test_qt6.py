"""QGIS 4 runs on Qt6 and cannot be installed yet, so its names are checked against PyQt6."""

import ast
import pkgutil

from support.qt_names import dotted_names, sources

# QGIS's own PyQt wrapper keeps these where Qt5 had them.
MOVED = ("QAction", "QActionGroup", "QShortcut", "QUndoStack", "QUndoCommand")
GONE = {"exec_", "print_", "toTime_t", "fromTime_t", "delta", "globalPos", "localPos"}


def exists(name):
    try:
        pkgutil.resolve_name(name)
    except (AttributeError, ImportError):
        return False
    return True


def test_every_qt_name_exists_in_qt6():
    assert exists("PyQt6.QtCore.Qt.AlignmentFlag.AlignLeft")
    assert not exists("PyQt6.QtCore.Qt.AlignLeft")
    names = [(path, name) for path, name in dotted_names() if name.startswith("qgis.PyQt.")]
    assert len(names) > 20
    missing = []
    for path, name in names:
        qt6 = name.replace("qgis.PyQt", "PyQt6")
        for moved in MOVED:
            qt6 = qt6.replace(f"QtWidgets.{moved}", f"QtGui.{moved}")
        missing += [] if exists(qt6) else [(path, name)]
    assert missing == []


def test_no_method_that_qt6_dropped_is_called():
    calls = [
        (path, node.func.attr)
        for path, tree in sources()
        for node in ast.walk(tree)
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute)
    ]
    assert [call for call in calls if call[1] in GONE] == []
