"""Names for new files that replace nothing."""

from __future__ import annotations

import itertools
from pathlib import Path


def free_path(folder: Path, stem: str, suffix: str = "") -> Path:
    """The first of stem_1, stem_2… that does not exist."""
    paths = (folder / f"{stem}_{number}{suffix}" for number in itertools.count(1))
    return next(path for path in paths if not path.exists())
