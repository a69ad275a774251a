"""Rows that belong together: by the name of a station or meter, or by a code."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..language import tr


def encode(labels: Iterable[Hashable]) -> tuple[list[Any], Array]:
    """The distinct labels in order of appearance, and the number of each row's among them."""
    numbers: dict[Hashable, int] = {}
    codes = [numbers.setdefault(label, len(numbers)) for label in labels]
    return list(numbers), np.array(codes, dtype=int)


def medians(values: Array, codes: Array, count: int) -> Array:
    """The median of the finite values of each group; NaN if it has none."""
    known = np.isfinite(values)
    values, codes = values[known], codes[known]
    ordered = np.append(values[np.lexsort((values, codes))], np.nan)
    sizes = np.bincount(codes, minlength=count)
    starts = np.cumsum(sizes) - sizes
    middle = (ordered[starts + (sizes - 1) // 2] + ordered[starts + sizes // 2]) / 2
    return np.where(sizes > 0, middle, np.nan)


def means(values: Array, codes: Array, count: int, weights: Any = 1.0) -> Array:
    """The weighted mean of each group; NaN if it has no weight."""
    total = np.bincount(codes, np.broadcast_to(weights, codes.shape), count)
    return np.bincount(codes, values * weights, count) / np.where(total > 0, total, np.nan)


def firsts(codes: Array, count: int) -> Array:
    """The first row of each group; −1 if it has none."""
    found = np.full(count, -1)
    present, rows = np.unique(codes, return_index=True)
    found[present] = rows
    return found


def members(codes: Array, count: int) -> list[Array]:
    """The rows of each group, in order."""
    order = np.argsort(codes, kind="stable")
    return list(np.split(order, np.searchsorted(codes[order], np.arange(1, count))))


def listed(names: Iterable[object], most: int = 10) -> str:
    """Some names, for a message."""
    distinct = list(dict.fromkeys(map(str, names)))
    return ", ".join(distinct[:most] + ["…"] * (len(distinct) > most))


def without_zeros(name: str) -> str:
    """1.0000000 is station 1, and 1.5000000 is 1.5."""
    return name.rstrip("0").rstrip(".") if re.fullmatch(r"[+-]?\d+\.\d*", name) else name


def _spelling_aside(name: str) -> str:
    """A name without case, spaces, a final stop, or the .0 that a spreadsheet adds to a number."""
    return re.sub(r"\.0?$", "", "".join(unicodedata.normalize("NFKC", name).casefold().split()))


def loose(name: str) -> str:
    """What is left of a name once its spelling and a number's idle zeros are set aside."""
    name = without_zeros(_spelling_aside(name))
    return (name.lstrip("0") or "0") if name.isdigit() else name


def one_spelling(names: Array, feedback: Feedback) -> Array:
    """Typed names, with Base, BASE and base. all in their commonest spelling. 007 is still not 7."""
    commonest: dict[str, str] = {}
    changes = {
        name: commonest.setdefault(_spelling_aside(name), unicodedata.normalize("NFC", name))
        for name, _ in Counter(names).most_common()
    }
    pairs = [f"{old} = {new}" for old, new in changes.items() if old != new]
    if pairs:
        feedback.warn(tr("These names are taken as the same: {names}.").format(names=listed(pairs)))
    return np.array([changes[name] for name in names], dtype=object)


def match_names(wanted: Sequence[str], offered: Sequence[str], feedback: Feedback) -> Array:
    """For each of some distinct names, its place among other distinct names, or −1.

    Names that differ only as `loose` allows are matched where neither could mean another.
    """
    exact = {name: place for place, name in enumerate(offered) if name}
    found = np.array([exact.get(name, -1) for name in wanted], dtype=int)
    alike: dict[str, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
    for side, names in enumerate((wanted, offered) if (found < 0).any() else ()):
        for place, name in enumerate(names):
            alike[loose(name)][side].append(place)
    pairs = []
    for key, (ours, theirs) in alike.items():
        if key and len(ours) == len(theirs) == 1 and found[ours[0]] < 0:
            found[ours[0]] = theirs[0]
            pairs.append(f"{wanted[ours[0]]} = {offered[theirs[0]]}")
    if pairs:
        feedback.info(tr("These names are taken as the same: {names}.").format(names=listed(pairs)))
    return found
