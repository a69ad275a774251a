"""Writing files so that an interrupted write leaves nothing that looks whole."""

from __future__ import annotations

import contextlib
import os
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

from ..errors import GravityError
from ..language import tr


def cannot_write(path: object, reason: object) -> GravityError:
    return GravityError(
        tr(
            "Could not write {path} ({reason}). Check that the folder exists and is writable, that "
            "the disk has room, and that no other program has the file open."
        ).format(path=path, reason=reason)
    )


@contextlib.contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[Path]:
    """Yield a scratch path; what is written there, sidecars too, takes `path`'s place on success."""
    target = Path(path)
    folder = None
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        folder = Path(tempfile.mkdtemp(prefix=".unfinished-", dir=target.parent))
        yield folder / target.name
        for made in sorted(folder.iterdir(), key=lambda file: file.name != target.name):
            # The scratch folder is private. On Windows a moved file would keep its permissions.
            staged = target.with_name(f"{folder.name}-{made.name}")
            (shutil.copyfile if os.name == "nt" else os.replace)(made, staged)
            try:
                os.replace(staged, target.with_name(made.name))
            finally:
                staged.unlink(missing_ok=True)
    except OSError as error:
        raise cannot_write(target, error.strerror or error) from error
    finally:
        if folder:
            shutil.rmtree(folder, ignore_errors=True)


def write_text(path: str | os.PathLike[str], text: str) -> None:
    with replacing(path) as scratch:
        scratch.write_text(text, encoding="utf-8")
