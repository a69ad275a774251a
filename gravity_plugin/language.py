"""The hook through which every message reaches the host's translations.

Pass `tr` a plain literal with named placeholders, and call it when the text is needed,
not at import: `tr("Read {count} stations.").format(count=count)`.
"""

from __future__ import annotations

from collections.abc import Callable

_translator: Callable[[str], str] = str


def tr(text: str) -> str:
    return _translator(text)


def set_translator(translator: Callable[[str], str] = str) -> None:
    """Route messages through `translator`; with no argument, back to English."""
    global _translator
    _translator = translator
