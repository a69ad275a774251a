"""Write dist/gravity_workflow-VERSION.zip: python -m tools.package [FOLDER]"""

from __future__ import annotations

import configparser
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PLUGIN = "gravity_workflow"
SHIPPED = (
    *("metadata.txt", "__init__.py", "plugin.py", "README.md", "LICENSE"),
    *("gravity_plugin", "processing_algorithms", "ui", "icons", "i18n", "examples", "docs"),
)


def version() -> str:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


def shipped_files() -> Iterator[Path]:
    """What goes into the plugin, relative to the root."""
    for name in SHIPPED:
        for path in [ROOT / name, *sorted((ROOT / name).rglob("*"))]:
            relative = path.relative_to(ROOT)
            hidden = any(part.startswith((".", "__pycache__")) for part in relative.parts)
            if path.is_file() and not hidden:
                yield relative


def link_plugin(folder: Path) -> None:
    """Make the checkout importable as gravity_workflow from `folder`, whatever its own name."""
    (folder / PLUGIN).mkdir(parents=True, exist_ok=True)
    for name in SHIPPED:
        link = folder / PLUGIN / name
        link.unlink(missing_ok=True)
        if (ROOT / name).exists():
            link.symlink_to(ROOT / name)


def build(folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"{PLUGIN}-{version()}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in shipped_files():
            entry = zipfile.ZipInfo(f"{PLUGIN}/{path.as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, (ROOT / path).read_bytes(), zipfile.ZIP_DEFLATED)
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if sys.argv[1:] else ROOT / "dist"))
