"""A buried sphere on a sloping regional, with its exact derivatives and continuations."""

import numpy as np

from gravity_plugin.space.crs import Crs
from gravity_plugin.space.grid import Grid
from support.fields import UTM, Site

DEPTH, PEAK, EAST, NORTH = 1500.0, 5.0, 900.0, -600.0
SLOPE = 0.4, -0.25  # mGal/km, to the east and to the north


def anomaly(east, north, height=0.0, depth=DEPTH):
    below = depth + height
    return PEAK * depth**2 * below / ((east - EAST) ** 2 + (north - NORTH) ** 2 + below**2) ** 1.5


def regional(east, north):
    return -200 + (SLOPE[0] * east + SLOPE[1] * north) / 1000


def field(east, north, height=0.0):
    return anomaly(east, north, height) + regional(east, north)


def derivatives(east, north):
    """The five kinds, in order, by differences of the formula over one metre."""
    above, here, below = (anomaly(east, north, height) for height in (1, 0, -1))
    vertical = 500 * (below - above)
    horizontal = 500 * np.hypot(
        field(east + 1, north) - field(east - 1, north),
        field(east, north + 1) - field(east, north - 1),
    )
    tilt, total = np.degrees(np.arctan2(vertical, horizontal)), np.hypot(vertical, horizontal)
    return vertical, 1e6 * (above - 2 * here + below), horizontal, tilt, total


class Scene:
    """The field with a hole on the anomaly's flank and a ragged western edge.

    `clear` marks the cells more than 600 m from both; those on the other edges count.
    """

    def __init__(self, crs=UTM, shape=(201, 201), latitude=45.0):
        site = Site(latitude=latitude)
        whole = site.grid(field, crs, shape=shape)
        self.places = east, north = site.ground(whole.x, whole.y[:, None], whole.crs)
        hole = np.hypot(east + 2400, north - 1800) - 800
        edge = east + 8600 - 700 * np.sin(north / 900) - 250 * np.sign(np.sin(north / 230))
        self.grid = whole.with_values(np.where((hole < 0) | (edge < 0), np.nan, whole.values))
        self.clear = (hole > 600) & (edge > 1100)

    def error(self, values, truth, peak=None):
        """The largest error away from the gaps, as a share of the peak."""
        assert (np.isnan(values) == np.isnan(self.grid.values)).all()
        return np.abs(values - truth)[self.clear].max() / (peak or np.abs(truth).max())

    def continuation_error(self, values, height):
        """As a share of the continued anomaly's own peak."""
        return self.error(values, field(*self.places, height), anomaly(EAST, NORTH, height))


def flat_grid(values, cell=100.0):
    """A grid on a plane, where a cell is exactly its nominal size."""
    return Grid(values, 0.0, 0.0, cell, cell, Crs('LOCAL_CS["Site grid",UNIT["metre",1]]'))


def relief(east, north):
    """Hills from 0 to 500 m."""
    return 250 + 250 * np.sin(east / 700) * np.cos(north / 900)


def under_hills(east, north, height):
    """Thirty spheres from 300 m to 2.5 km below the lowest ground, on the regional."""
    random, total = np.random.default_rng(0), regional(east, north)
    for x, y, depth, peak in random.uniform((-5e3, -5e3, 300, -5), (5e3, 5e3, 2500, 5), (30, 4)):
        below = depth + height
        total = (
            total + peak * depth**2 * below / np.hypot(np.hypot(east - x, north - y), below) ** 3
        )
    return total
