"""Which rows could be computed, and why the others could not."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from .arrays import Array, floats
from .errors import GravityError
from .feedback import Feedback
from .language import tr

SENTINELS = (
    *(sign * (10.0**digits - 1) for sign in (-1, 1) for digits in (4, 5, 6, 7, 8)),
    *(-999.0, -999.25, -999.9, -999.99, -9999.9, -9999.99, -99999.9, -99999.99),
    *(-32768.0, -32767.0, 32767.0, 65535.0, -2147483648.0),
)


def find_sentinels(values: Array) -> Array:
    """Where a value is a conventional stand-in for "no data", such as -9999 or 1e30.

    Such a number is real when the other values come near it, as on a sea floor at -999 m.
    """
    with np.errstate(invalid="ignore"):
        size = np.abs(values)
        found = size >= 1e20
        suspect = size >= 999
    if not suspect.any():
        return found
    codes = np.concatenate([SENTINELS, np.array(SENTINELS, dtype=np.float32)])
    suspect[suspect] = np.isin(values[suspect], codes)
    if suspect.any():
        rest = values[~suspect & ~found & ~np.isnan(values)]
        for code in np.unique(values[suspect]):
            if rest.size == 0 or np.abs(rest - code).min() > 0.02 * abs(code):
                found |= values == code
    return found


@dataclass
class Column:
    """A field read as numbers. `unreadable` holds, by row, any text that was not a number."""

    name: str
    values: Array
    unreadable: dict[int, str] = field(default_factory=dict)


class Quality:
    """The `qc` field in the making: the first reason why each row could not be computed."""

    def __init__(self, count: int) -> None:
        self.ok = np.ones(count, dtype=bool)
        self.reasons = np.empty(count, dtype=object)  # all None

    def reject(self, rows: Array, reason: str) -> None:
        """Leave out the rows where `rows` is true."""
        rows = rows & self.ok
        if rows.any():
            self.reasons[rows] = reason
            self.ok[rows] = False

    def numbers(self, column: Column | Any, *, optional: bool = False) -> Array:
        """The values of a column or array, with NaN for every row that it leads to reject.

        Text and sentinels are rejected; so are empty values, unless the column is `optional`.
        """
        if not isinstance(column, Column):
            column = Column(tr("value"), np.broadcast_to(floats(column), self.ok.shape))
        values = floats(column.values).copy()
        for row, text in column.unreadable.items():
            if self.ok[row]:
                self.ok[row] = False
                self.reasons[row] = tr("{field} is not a number ({text})").format(
                    field=column.name, text=text[:30]
                )
        sentinels = find_sentinels(values)
        for code in np.unique(values[sentinels]):
            self.reject(
                values == code,
                tr("{field} is {code:.10g}, a no-data code").format(field=column.name, code=code),
            )
        values[sentinels] = np.nan
        if not optional:
            self.reject(np.isnan(values), tr("{field} is empty").format(field=column.name))
        return values

    def blank(self, values: Any) -> Array:
        """`values` with NaN in the rejected rows."""
        return np.where(self.ok, values, np.nan)

    def require_any(self) -> None:
        if self.ok.size == 0:
            raise GravityError(
                tr("The input has no rows. Check the layer, its filter and its selection.")
            )
        if not self.ok.any():
            raise GravityError(
                tr(
                    "No row can be computed: {reasons}. Check that the right fields and layers "
                    "are chosen, and correct the data."
                ).format(reasons=self._summary())
            )

    def report(self, feedback: Feedback) -> None:
        """Count the rejected rows in the log, or raise if no row is left."""
        self.require_any()
        if not self.ok.all():
            feedback.warn(
                tr("{count} of {total} rows could not be used: {reasons}.").format(
                    count=int((~self.ok).sum()), total=self.ok.size, reasons=self._summary()
                )
            )

    def _summary(self) -> str:
        counts = Counter(self.reasons[~self.ok].tolist())
        listed = [f"{count} × {reason}" for reason, count in counts.most_common(8)]
        return "; ".join(listed + ["…"] * (len(counts) > 8))
