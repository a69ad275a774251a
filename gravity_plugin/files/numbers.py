"""Numbers written as text, with a decimal point or a decimal comma."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..errors import GravityError
from ..feedback import Feedback
from ..language import tr
from ..quality import Column

_BLANKS = frozenset(["", "-", "--", "na", "n/a", "#n/a", "#n/d", "nan", "null", "none", "s/d"])
_TIDY = str.maketrans({"\u2212": "-", "\u2013": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " "})
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)  # 1,234: thousands or decimals
_PATTERNS = {
    mark: re.compile(
        rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[{other} '’]\d{{3}})+)(?:[{mark}]\d*)?|[{mark}]\d+)"
        r"(?:[eE][+-]?\d+)?",
        re.ASCII,
    )
    for mark, other in (".,", ",.")
}
_TO_PLAIN = {
    mark: str.maketrans(mark, ".", other + " '’") for mark, other in ((".", ","), (",", "."))
}


def tidy(text: str) -> str:
    return text.translate(_TIDY).strip()


def is_blank(text: str) -> bool:
    """Whether tidied text is one of the usual ways to leave a cell empty."""
    return text.lower() in _BLANKS


def parse_number(text: str, mark: str) -> float | None:
    """Tidied text as a number, given its decimal mark; None if it is not one."""
    if not _PATTERNS[mark].fullmatch(text):
        return None
    number = float(text.translate(_TO_PLAIN[mark]))
    return number if math.isfinite(number) else None


def parse_column(
    name: str, cells: Sequence[Any], feedback: Feedback, mark: str | None = None
) -> Column:
    """Cells (numbers, text or None) as a column of numbers.

    A value such as 1,234 could be read two ways. `mark` settles it; failing that, the rest of
    the column does.
    """
    values = np.full(len(cells), np.nan)
    unreadable: dict[int, str] = {}
    doubtful: dict[int, str] = {}
    marks_seen: set[str] = set()
    for row, cell in enumerate(cells):
        if row % 50_000 == 0:
            feedback.check()
        if isinstance(cell, (int, float)) and not isinstance(cell, bool):
            values[row] = cell
            continue
        text = "" if cell is None else tidy(str(cell))
        if is_blank(text):
            continue
        if _EITHER.fullmatch(text):
            doubtful[row] = text
            continue
        for candidate in ".,":
            number = parse_number(text, candidate)
            if number is not None:
                values[row] = number
                if "." in text or "," in text:
                    marks_seen.add(candidate)
                break
        else:
            unreadable[row] = text
    if doubtful:
        if mark is None and len(marks_seen) == 1:
            (mark,) = marks_seen
        _settle(Column(name, values), doubtful, mark, feedback)
    return Column(name, values, unreadable)


def _settle(column: Column, doubtful: dict[int, str], mark: str | None, feedback: Feedback) -> None:
    """Fill in the values such as 1,234, or stop if the column argues against the reading."""
    certain = np.abs(column.values[np.isfinite(column.values)])
    for separator in ".,":
        rows = [row for row, text in doubtful.items() if text[-4] == separator]
        if not rows:
            continue
        decimals = np.array([float(doubtful[row].replace(",", ".")) for row in rows])
        example = {"field": column.name, "row": rows[0] + 1, "text": doubtful[rows[0]]}
        # Read as thousands, would these values sit much better among the others?
        size = float(np.median(np.abs(decimals)))
        larger_fits = certain.size > 0 and float(np.median(certain)) > 32 * size
        if mark == separator or (not larger_fits and (mark or certain.size or separator == ".")):
            column.values[rows] = decimals
        elif mark is not None:
            column.values[rows] = np.round(decimals * 1000)
        elif larger_fits:
            raise GravityError(
                tr(
                    "In {field}, row {row}, {text} may have a decimal mark or a thousands "
                    "separator, and the other values do not settle it. Remove the thousands "
                    "separators, or convert the field to numbers."
                ).format(**example)
            )
        else:
            column.values[rows] = decimals
            feedback.warn(
                tr(
                    "In {field}, values such as {text} (row {row}) are read with a decimal comma. "
                    "If the comma separates thousands, remove it and run again."
                ).format(**example)
            )
