"""Outlines for models, and textbook formulas to check their attraction against, for 1 g/cm³."""

import itertools

import numpy as np

G = 6.6743e-3  # mGal per metre per g/cm³


def box(left, right, top, bottom):
    return np.array([(left, top), (right, top), (right, bottom), (left, bottom)], dtype=float)


def circle(x, y, radius, count):
    angle = np.arange(count) * 2 * np.pi / count
    return np.column_stack([x + radius * np.cos(angle), y + radius * np.sin(angle)])


def star(seed, count=12):
    """A ragged outline about (0, −1200) that does not cross itself."""
    radius = np.random.default_rng(seed).uniform(200, 1100, (count, 1))
    return circle(0, 0, 1, count) * radius - (0, 1200)


def block_formula(left, right, top, bottom, x, height=0.0):
    """The corner formula of an endless rectangular block."""
    total = 0.0
    for (side, i), (level, j) in itertools.product(
        ((left, -1), (right, 1)), ((top, -1), (bottom, 1))
    ):
        a, z = side - x + 1e-30, height - level + 1e-30
        total = total + i * j * (a * np.log(np.hypot(a, z)) + z * np.arctan(a / z))
    return 2 * G * total


def prism_formula(bounds, east, north, height):
    """Nagy's corner formula for (west, east, south, north, bottom, top)."""
    total = 0.0
    for i, j, k in itertools.product((0, 1), repeat=3):
        x, y = bounds[i] - east + 1e-30, bounds[2 + j] - north + 1e-30
        z = bounds[4 + k] - height + 1e-30
        term = x * np.arcsinh(y / np.hypot(x, z)) + y * np.arcsinh(x / np.hypot(y, z))
        term = term - z * np.arctan(x * y / (z * np.sqrt(x * x + y * y + z * z)))
        total = total - (-1) ** (i + j + k) * term
    return G * total
