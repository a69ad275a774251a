"""On Qt6 an enum member exists only inside its enum: QgsWkbTypes.Type.Point, not QgsWkbTypes.Point."""

import enum
import pkgutil

from support.qt_names import dotted_names


def is_enum(kind):
    return isinstance(kind, type) and (
        issubclass(kind, enum.Enum) or type(kind).__name__ == "enumtype"
    )


def unscoped(name):
    try:
        owner, member = (pkgutil.resolve_name(n) for n in (name.rpartition(".")[0], name))
    except (AttributeError, ImportError):  # behind a check of the version
        return False
    return is_enum(type(member)) and not is_enum(owner)


def test_enums_are_spelled_with_their_scope():
    assert unscoped("qgis.core.QgsWkbTypes.Point")
    assert not unscoped("qgis.core.QgsWkbTypes.Type.Point")
    assert [(path, name) for path, name in dotted_names() if unscoped(name)] == []
