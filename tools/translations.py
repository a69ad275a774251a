"""Bring the .ts files up to date with the source, and compile them: make translations

Translate what is then marked unfinished, in Qt Linguist or any editor, and run it again. The
compiled .qm is committed, so that a git clone is translated too.
"""

from __future__ import annotations

import ast
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from .package import ROOT, shipped_files

FOLDER = ROOT / "i18n"
LANGUAGES = ("es",)


def catalogue(language: str) -> Path:
    return FOLDER / f"gravity_workflow_{language}.ts"


def calls(name: str) -> Iterator[tuple[Path, ast.Call]]:
    """Every call of a function or method of this name in the shipped code."""
    for path in shipped_files():
        if path.suffix == ".py":
            tree = ast.parse((ROOT / path).read_text(encoding="utf-8"))
            found = [
                node
                for node in ast.walk(tree)
                if isinstance(node, ast.Call)
                and name in (getattr(node.func, "id", None), getattr(node.func, "attr", None))
            ]
            yield from ((path, call) for call in sorted(found, key=lambda node: node.lineno))


def _model_texts(path: Path) -> Iterator[str]:
    root = ElementTree.parse(path).getroot()
    places = (
        "Option[@name='model_name']",
        "Option[@name='help']/Option[@name='ALG_DESC']",
        "Option[@name='parameterDefinitions']/Option/Option[@name='description']",
        "Option[@name='parameterDefinitions']/Option/Option[@name='help']",
    )
    return (option.get("value", "") for place in places for option in root.findall(place))


def source_texts() -> dict[str, Path]:
    """Each text that users see, and the first file that has it."""
    texts: dict[str, Path] = {}
    for path, call in calls("tr"):
        if isinstance(call.args[0], ast.Constant):
            texts.setdefault(str(call.args[0].value), path)
    for path in shipped_files():
        for text in _model_texts(ROOT / path) if path.suffix == ".model3" else ():
            texts.setdefault(text, path)
    texts.pop("", None)
    return texts


def read(language: str) -> dict[str, str]:
    """The finished translations."""
    if not catalogue(language).exists():
        return {}
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ElementTree.parse(catalogue(language)).iter("message")
        if message.find("translation[@type]") is None
    }


def write(language: str, translations: dict[str, str]) -> int:
    """Write and compile a catalogue. Returns how many texts still lack a translation."""
    texts = source_texts()
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>"]
    lines += [f'<TS version="2.1" language="{language}" sourcelanguage="en">', "<context>"]
    lines.append("<name>GravityWorkflow</name>")
    for text, path in texts.items():
        state = "" if translations.get(text) else ' type="unfinished"'
        lines += [
            f'<message><location filename="../{path.as_posix()}"/>',
            f"  <source>{escape(text)}</source>",
            f"  <translation{state}>{escape(translations.get(text, ''))}</translation>",
            "</message>",
        ]
    FOLDER.mkdir(exist_ok=True)
    catalogue(language).write_text("\n".join([*lines, "</context>", "</TS>", ""]), encoding="utf-8")
    compiler = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    subprocess.run([compiler, "-silent", str(catalogue(language))], check=True)
    return sum(not translations.get(text) for text in texts)


if __name__ == "__main__":
    for code in LANGUAGES:
        print(f"{catalogue(code).name}: {write(code, read(code))} unfinished")
