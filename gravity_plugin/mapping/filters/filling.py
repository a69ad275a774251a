"""Filling the gaps of a lattice with minimum curvature under tension, from coarse to fine.

Each level takes its gaps from the level of half its resolution, and solves ∇⁴u = ∇²u / ℓ² again
only in a narrow band beside the data. So the fill meets the data with the same value and slope,
the slope dies away over the length ℓ, and the cost follows the length of the gaps' edges.
"""

from __future__ import annotations

import itertools
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array, chunks
from ...errors import require
from ...feedback import Feedback

_BAND = 3  # blocks of 2 × 2 cells
_TILE = 160
_TOLERANCE = 1e-3
_MOST_STEPS = 250


@dataclass(frozen=True)
class Sheet:
    """The stiffness of the fill. Lengths are in widths of a cell."""

    height: float  # of a cell
    length: float  # ℓ

    @classmethod
    def like(cls, values: Array, height: float) -> Sheet:
        """A sheet that holds a slope for as far as the data do: less far if they are noisy."""
        lines = [values[:: len(values) // 64 + 1], values.T[:: len(values.T) // 64 + 1]]
        slope, bend = (
            sum(
                float(np.nansum(np.diff(line, order) ** 2)) / step ** (2 * order)
                for line, step in zip(lines, (1.0, height))
            )
            for order in (1, 2)
        )
        length = 2 * (slope / bend) ** 0.5 if bend else 0.0
        return cls(height, float(np.clip(length, 1.0, max(values.shape) / 8 + 1)))

    def coarser(self, factor: int) -> Sheet:
        return replace(self, length=self.length / factor)


def halve(values: Array) -> Array:
    """Means of 2 × 2 blocks. A part-filled block is a gap, unless no full one lies beside it."""
    corners = [values[i::2, j::2] for i in (0, 1) for j in (0, 1)]
    pairs = values[::2] + values[1::2]
    means = pairs[:, ::2] + pairs[:, 1::2]
    means *= 0.25
    lone = np.nonzero(_blocks_with_data(np.isnan(values)) & ~_grown(~np.isnan(means), 1))
    means[lone] = np.nanmean([corner[lone] for corner in corners], axis=0)
    return means


def fill(values: Array, sheet: Sheet, feedback: Feedback) -> Array:
    """A copy of `values` with no NaN."""
    rows, columns = values.shape
    even = np.pad(values, ((0, rows % 2), (0, columns % 2)), mode="edge")
    if min(rows, columns) <= 8:
        coarse = np.zeros((len(even) // 2, len(even.T) // 2))
    else:
        coarse = fill(halve(even), sheet.coarser(2), feedback)
    return refine(even, coarse, sheet, feedback)[:rows, :columns]


def refine(values: Array, coarse: Array, sheet: Sheet, feedback: Feedback) -> Array:
    """Fill the gaps of `values` in place, given the filled level of half its resolution."""
    gaps = np.isnan(values)
    coarse = coarse.astype(values.dtype, copy=False)
    for tile in itertools.product(*(list(chunks(size, _TILE)) for size in coarse.shape)):
        own = tuple(slice(2 * part.start, 2 * part.stop) for part in tile)
        if gaps[own].any():
            feedback.check()
            guess = _doubled(_doubled(coarse[_with_neighbours(tile)].T).T)
            down, across = (2 * (part.start > 0) for part in tile)
            rows, columns = gaps[own].shape
            np.copyto(values[own], guess[down:, across:][:rows, :columns], where=gaps[own])
    near = _grown(_blocks_with_data(gaps), _BAND)
    gaps &= near.repeat(2, axis=1).repeat(2, axis=0)
    _relax(values, np.flatnonzero(gaps), sheet, feedback)
    return values


def _with_neighbours(tile: tuple[slice, ...]) -> tuple[slice, ...]:
    return tuple(slice(max(part.start - 1, 0), part.stop + 1) for part in tile)


def _blocks_with_data(gaps: Array) -> Array:
    pairs = gaps[::2] & gaps[1::2]
    return ~(pairs[:, ::2] & pairs[:, 1::2])


def _grown(mask: Array, cells: int) -> Array:
    mask = mask.copy()
    for view in (mask, mask.T) * cells:
        view[1:] |= view[:-1].copy(order="K")
        view[:-1] |= view[1:].copy(order="K")
    return mask


def _doubled(values: Array) -> Array:
    """Twice the rows, with the same means. It is exact for a parabola."""
    tilt = np.gradient(values, axis=0) / 4
    return np.stack([values - tilt, values + tilt], axis=1).reshape(-1, values.shape[1])


def _stencil(cells: Array, shape: tuple[int, ...]) -> Array:
    """Each cell and its four neighbours; at the lattice's edge, the cell stands in for them."""
    rows, columns = shape
    row, column = np.divmod(cells, columns)
    sideways = cells - (column > 0), cells + (column < columns - 1)
    return np.column_stack(
        [cells, *sideways, cells - columns * (row > 0), cells + columns * (row < rows - 1)]
    )


def _relax(values: Array, free: Array, sheet: Sheet, feedback: Feedback) -> None:
    """Solve for the cells `free` by conjugate gradients, holding all the others."""
    flat, down, tension = values.reshape(-1), sheet.height**-2, sheet.length**-2
    weights = np.array([-2 - 2 * down, 1, 1, down, down], values.dtype)
    stencil = _stencil(free, values.shape)
    marked = np.zeros(values.size, dtype=bool)
    marked[stencil] = True
    touched = np.flatnonzero(marked)
    number = np.empty(values.size, dtype=np.int32)
    number[touched] = np.arange(touched.size)
    feedback.check()
    laplacian = require("scipy.sparse").csr_matrix(
        (np.tile(weights, free.size), number[stencil].ravel(), 5 * np.arange(free.size + 1)),
        shape=(free.size, touched.size),
    )
    spread, own = laplacian.T, number[free].astype(np.intp)

    def force(curvature: Array) -> Array:
        return laplacian @ curvature - tension * curvature[own]

    def dot(first: Array, second: Array) -> float:  # BLAS would wake its threads for each
        return float(np.einsum("i,i", first, second))

    feedback.check()
    rises = flat[_stencil(touched, values.shape)] - flat[touched, None]
    misfit = -force(np.einsum("ij,j", rises, weights))
    size = float(np.abs(misfit).max(initial=0)) or 1.0  # keeps the squares within single precision
    misfit /= size
    change, direction = np.zeros_like(misfit), misfit.copy()
    first = left = dot(misfit, misfit)
    for _ in range(_MOST_STEPS):
        if left <= _TOLERANCE**2 * first:
            break
        feedback.check()
        response = force(spread @ direction)
        step = left / dot(direction, response)
        change += step * direction
        misfit -= step * response
        previous, left = left, dot(misfit, misfit)
        direction *= left / previous
        direction += misfit
    flat[free] += size * change
