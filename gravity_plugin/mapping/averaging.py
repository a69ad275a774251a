"""Merging stations that share a place."""

from __future__ import annotations

import numpy as np

from ..arrays import Array


def means_by(keys: Array, rows: Array) -> tuple[Array, Array]:
    """The mean of the rows that share each key, and for each row the number of its mean."""
    axis = 0 if keys.ndim > 1 else None
    _, group, count = np.unique(keys, axis=axis, return_inverse=True, return_counts=True)
    group = group.ravel()
    return np.column_stack([np.bincount(group, column) / count for column in rows.T]), group
