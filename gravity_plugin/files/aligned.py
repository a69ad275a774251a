"""Columns that spaces keep apart."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ..feedback import Feedback
from .cells import Row

_WORD = re.compile(r'"([^"]*)"(?!\S)|([^ \t]+(?: [(\[][^()\[\]]*[)\]])?)')


def split_words(line: str) -> list[str]:
    """Words, where quotes and a unit in brackets do not start a new one."""
    return [quoted or word for quoted, word in _WORD.findall(line)]


def aligned_rows(lines: list[str], feedback: Feedback) -> Iterator[Row]:
    for part in feedback.chunks(len(lines), 10_000):
        for index, line in enumerate(lines[part], part.start):
            yield index + 1, split_words(line)
