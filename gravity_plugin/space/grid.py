"""A raster in memory."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Array, floats
from ..feedback import Feedback
from . import interpolation
from .crs import Crs
from .points import Points


@dataclass(frozen=True)
class Storage:
    """How a grid lay in its file, so that results can be written back the same way."""

    transform: tuple[float, ...] | None = None  # GDAL's six numbers, if not north-up
    single_precision: bool = False


@dataclass(frozen=True)
class Grid:
    """Values at cell centres, with NaN for no data. Row 0 is the top, and column 0 the left.

    `west` and `north` are the outer edges, and `dx` and `dy` the positive cell sizes, all in the
    units of the CRS. A south-up file is turned over as it is read, and back as it is written.
    """

    values: Array
    west: float
    north: float
    dx: float
    dy: float
    crs: Crs
    storage: Storage = Storage()

    @property
    def shape(self) -> tuple[int, int]:
        return self.values.shape[0], self.values.shape[1]

    @property
    def x(self) -> Array:
        return self.west + (np.arange(self.shape[1]) + 0.5) * self.dx

    @property
    def y(self) -> Array:
        return self.north - (np.arange(self.shape[0]) + 0.5) * self.dy

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """West, south, east, north."""
        rows, columns = self.shape
        return self.west, self.north - rows * self.dy, self.west + columns * self.dx, self.north

    @property
    def centre(self) -> tuple[float, float]:
        west, south, east, north = self.bounds
        return (west + east) / 2, (south + north) / 2

    def with_values(self, values: Array) -> Grid:
        """Other values on the same cells."""
        return replace(self, values=values)

    def cell_size(self) -> tuple[float, float]:
        """Width and height of the central cell, in metres on the ground."""
        along_x, along_y = self.crs.scale(*self.centre)
        return float(along_x * self.dx), float(along_y * self.dy)

    def same_cells(self, other: Grid) -> bool:
        tolerance = 1e-6 * min(self.dx, self.dy)
        aligned = np.allclose(self.bounds, other.bounds, rtol=0, atol=tolerance)
        return self.shape == other.shape and aligned and self.crs.matches(other.crs)

    def index(self, x: Any, y: Any) -> tuple[Array, Array]:
        """Fractional row and column of map coordinates; whole numbers are cell centres."""
        x = self.crs.near(x, self.centre[0])
        return (self.north - floats(y)) / self.dy - 0.5, (x - self.west) / self.dx - 0.5

    def position(self, row: Any, column: Any) -> tuple[Array, Array]:
        """The inverse of `index`."""
        x = self.west + (floats(column) + 0.5) * self.dx
        return x, self.north - (floats(row) + 0.5) * self.dy

    def sample(self, x: Any, y: Any) -> Array:
        """Smoothly interpolated values at coordinates in the grid's CRS; NaN over no data."""
        return interpolation.sample(self.values, *self.index(x, y))

    def at(self, points: Points, feedback: Feedback | None = None) -> Array:
        """`sample` at points in any CRS."""
        result = np.empty(len(points))
        for chunk in (feedback or Feedback()).chunks(len(points), 100_000):
            part = points[chunk]
            result[chunk] = self.sample(*part.crs.transform(part.x, part.y, self.crs))
        return result

    def on(self, target: Grid, feedback: Feedback | None = None) -> Grid:
        """This grid interpolated at the cell centres of another, in any CRS."""
        if self.same_cells(target):
            return target.with_values(self.values)
        rows, columns = target.shape
        values = np.empty((rows, columns))
        for band in (feedback or Feedback()).chunks(rows, 250_000 // columns):
            if self.crs.matches(target.crs):
                index = self.index(target.x, target.y[band])
                values[band] = interpolation.sample_lattice(self.values, *index)
            else:
                values[band] = interpolation.sample(self.values, *self._index_of(target, band))
        return target.with_values(values)

    def _index_of(self, target: Grid, band: slice) -> tuple[Array, Array]:
        """Where a band of the target's cells falls here, from every 8th cell if that is exact."""

        def exact(row: Array, column: Array) -> tuple[Array, Array]:
            x, y = target.position(row[:, None], column)
            return self.index(*target.crs.transform(x, y, self.crs))

        row, column = np.arange(band.start, band.stop), np.arange(target.shape[1])
        knots = [axis[0] + 8 * np.arange(-1, axis.size // 8 + 3) for axis in (row, column)]
        coarse = exact(*knots)
        bends = [np.abs(np.diff(part, 3, axis=axis)).max() for part in coarse for axis in (0, 1)]
        if not np.max(bends) < 1e-3:
            return exact(row, column)
        within = (row - row[0]) / 8 + 1, column / 8 + 1
        down, across = (interpolation.sample_lattice(part, *within) for part in coarse)
        return down, across

    def coarsened(self, down: int, across: int) -> Grid:
        """Means over blocks of cells. A block that is under three quarters full has no data."""
        rows, columns = self.shape[0] // down, self.shape[1] // across
        total, count = np.zeros((rows, columns)), np.zeros((rows, columns), dtype=np.int32)
        for i in range(down):
            band = self.values[i : rows * down : down, : columns * across]
            known = ~np.isnan(band)
            total += np.where(known, band, 0).reshape(rows, columns, across).sum(axis=2)
            count += known.reshape(rows, columns, across).sum(axis=2)
        means = np.where(4 * count >= 3 * down * across, total / np.maximum(count, 1), np.nan)
        return Grid(means, self.west, self.north, self.dx * across, self.dy * down, self.crs)

    def value_range(self, clip: float = 0.0) -> tuple[float, float]:
        """Lowest and highest value, leaving out the fraction `clip` at each end."""
        if clip:
            thinned = self.values.ravel()[:: self.values.size // 500_000 | 1]
            if not np.isnan(thinned).all():
                low, high = np.nanquantile(thinned, [clip, 1 - clip])
                if low < high:
                    return float(low), float(high)
        flat = self.values.ravel()
        return float(np.fmin.reduce(flat)), float(np.fmax.reduce(flat))
