"""Synthetic fields, defined on the ground and laid out in any CRS."""

import numpy as np

from gravity_plugin.space.crs import Crs
from gravity_plugin.space.grid import Grid
from gravity_plugin.space.points import Points

UTM = "EPSG:32633"


class Site:
    """Metres east and north of a place, by PROJ's own azimuthal equidistant projection."""

    def __init__(self, longitude=15.0, latitude=45.0):
        self.plane = Crs(f"+proj=aeqd +lat_0={latitude} +lon_0={longitude} +datum=WGS84 +units=m")

    def points(self, east, north, crs=UTM):
        return Points(np.atleast_1d(east), np.atleast_1d(north), self.plane).to(Crs(crs))

    def ground(self, x, y, crs):
        return crs.transform(x, y, self.plane)

    def grid(self, field, crs=UTM, half=10_000, shape=(161, 161)):
        """`field(east, north)` on a grid that holds the square of ± `half` metres."""
        corners = self.points([-half, -half, half, half], [-half, half, -half, half], crs)
        west, south, east, north = corners.bounds()
        size = (east - west) / shape[1], (north - south) / shape[0]
        grid = Grid(np.empty(shape), west, north, *size, corners.crs)
        return grid.with_values(field(*self.ground(grid.x, grid.y[:, None], grid.crs)))


def across(east, north, azimuth):
    return east * np.sin(np.radians(azimuth)) + north * np.cos(np.radians(azimuth))


def ridge(azimuth, width=1500.0, height=5.0):
    """A horizontal cylinder's anomaly, steepest along `azimuth`."""
    return lambda east, north: height / (1 + (across(east, north, azimuth) / width) ** 2)


def sphere(x=0.0, y=0.0, depth=1000.0, peak=5.0):
    return lambda east, north: peak / (1 + ((east - x) ** 2 + (north - y) ** 2) / depth**2) ** 1.5


def scatter(count, half=5000.0, seed=0):
    return np.random.default_rng(seed).uniform(-half, half, (2, count))


def angle_between(first, second):
    """Between two undirected lines, in degrees."""
    return abs((first - second + 90) % 180 - 90)
