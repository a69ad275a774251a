"""Record every id, parameter, enum order and output field, refusing any change to an old one."""

from __future__ import annotations

import json
from typing import Any

from . import headless
from .package import ROOT

FILE = ROOT / "tests" / "plugin" / "public_names.json"


def _parameter(definition: Any) -> dict[str, Any]:
    optional = bool(definition.flags() & definition.Flag.FlagOptional)
    entry = {"type": definition.type(), "optional": optional}
    if isinstance(definition.defaultValue(), (bool, int, float, str)):
        entry["default"] = definition.defaultValue()
    if definition.type() == "enum":
        entry["options"] = definition.options()
    if "fields" in definition.metadata():
        entry["fields"] = [name for name, _ in definition.metadata()["fields"]]
    return entry


def snapshot() -> dict[str, Any]:
    return {
        algorithm.name(): {
            "parameters": {d.name(): _parameter(d) for d in algorithm.parameterDefinitions()},
            "outputs": sorted(output.name() for output in algorithm.outputDefinitions()),
        }
        for algorithm in headless.algorithms()
    }


def breaks(old: dict[str, Any], new: dict[str, Any]) -> list[str]:
    """What would stop a model that was saved with `old` from working the same with `new`."""
    found = [f"{name} is gone" for name in old if name not in new]
    for name in old.keys() & new.keys():
        lost = set(old[name]["outputs"]) - set(new[name]["outputs"])
        found += [f"{name} lost the output {output}" for output in lost]
        before, after = old[name]["parameters"], new[name]["parameters"]
        for key in after.keys() - before.keys():
            found += [] if after[key]["optional"] else [f"{name}: the new {key} must be optional"]
        for key, was in before.items():
            now = after.get(key, {})
            options = was.get("options", [])
            same = (
                all(now.get(part) == was.get(part) for part in ("type", "default"))
                and now["optional"] >= was["optional"]
                and now.get("options", [])[: len(options)] == options
                and set(now.get("fields", [])) >= set(was.get("fields", []))
            )
            found += [] if same else [f"{name}: {key} was {was}, and is {now}"]
    return found


def _text(names: dict[str, Any]) -> str:
    """JSON with one parameter to a line, so that a diff shows just what was added."""
    blocks = []
    for name, entry in sorted(names.items()):
        rows = (
            f'  "{k}": {json.dumps(v, ensure_ascii=False)}' for k, v in entry["parameters"].items()
        )
        head = f'"{name}": {{"outputs": {json.dumps(entry["outputs"])}, "parameters": {{\n'
        blocks.append(head + ",\n".join(rows) + "\n}}")
    return "{\n" + ",\n".join(blocks) + "\n}\n"


if __name__ == "__main__":
    current = snapshot()
    broken = breaks(json.loads(FILE.read_text(encoding="utf-8")), current) if FILE.exists() else []
    if broken:
        raise SystemExit("These changes would break saved models:\n" + "\n".join(broken))
    FILE.write_text(_text(current), encoding="utf-8")
