"""Write docs/reference from the provider itself: make docs"""

from __future__ import annotations

import itertools
from pathlib import Path
from typing import Any

from . import headless
from .package import ROOT

FOLDER = ROOT / "docs" / "reference"
_NOTE = "<!-- Generated from the provider by make docs. Edit the algorithm, not this page. -->"
_KINDS = {"source": "layer", "multilayer": "layers", "sink": "layer", "string": "text"}
_KINDS |= {"rasterDestination": "raster", "fileDestination": "file", "boolean": "yes/no"}


def _table(headers: list[str], rows: list[list[str]]) -> str:
    lines = [headers, ["---"] * len(headers), *rows]
    return "\n".join("| " + " | ".join(c.replace("|", "\\|") for c in row) + " |" for row in lines)


def _row(definition: Any) -> list[str]:
    default, help_text = definition.defaultValue(), definition.help()
    kind = _KINDS.get(definition.type(), definition.type())
    if definition.type() == "enum":
        options = "; ".join(f"{k} {option}" for k, option in enumerate(definition.options()))
        kind, help_text = "choice", f"{help_text} Choices: {options}."
    if isinstance(default, (bool, int, float, str)):
        kind += f" = {default:g}" if isinstance(default, float) else f" = {default}"
    elif definition.flags() & definition.Flag.FlagOptional:
        kind += ", optional"
    return [f"`{definition.name()}`", kind, f"**{definition.description()}.** {help_text}".strip()]


def page(algorithm: Any) -> str:
    parts = [_NOTE, f"# {algorithm.displayName()}", f"`{algorithm.id()}`", algorithm.summary()]
    sections: dict[str, list[Any]] = {"Parameters": [], "Advanced parameters": [], "Outputs": []}
    for item in algorithm.parameterDefinitions():
        advanced = item.flags() & item.Flag.FlagAdvanced
        title = (
            "Outputs"
            if item.isDestination()
            else "Advanced parameters"
            if advanced
            else "Parameters"
        )
        sections[title].append(item)
    for title, definitions in sections.items():
        rows = [_row(definition) for definition in definitions]
        if title == "Outputs":
            numbers = [o for o in algorithm.outputDefinitions() if o.type() == "outputNumber"]
            rows += [[f"`{o.name()}`", "number", f"**{o.description()}.**"] for o in numbers]
        if rows:
            parts += [f"## {title}", _table(["Name", "Kind", "Meaning"], rows)]
    for output in sections["Outputs"]:
        fields = [[f"`{name}`", text] for name, text in output.metadata().get("fields", [])]
        if fields:
            parts += [f"### Fields of `{output.name()}`", _table(["Field", "Meaning"], fields)]
    return "\n\n".join(parts) + "\n"


def pages() -> dict[Path, str]:
    algorithms = headless.algorithms()
    index = [_NOTE, "# Algorithms"]
    for group, members in itertools.groupby(algorithms, lambda algorithm: algorithm.group()):
        links = (f"- [{a.displayName()}]({a.name()}.md), `{a.id()}`" for a in members)
        index += [f"## {group}", "\n".join(links)]
    found = {FOLDER / f"{algorithm.name()}.md": page(algorithm) for algorithm in algorithms}
    return {FOLDER / "README.md": "\n\n".join(index) + "\n", **found}


if __name__ == "__main__":
    FOLDER.mkdir(parents=True, exist_ok=True)
    current = pages()
    for stale in set(FOLDER.glob("*.md")) - set(current):
        stale.unlink()
    for path, text in current.items():
        path.write_text(text, encoding="utf-8")
