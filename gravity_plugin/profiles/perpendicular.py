"""Profiles across the isoanomalies: through points, along lines, or over the main anomalies."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from .. import limits
from ..arrays import Array
from ..errors import FlatError, GravityError
from ..feedback import Feedback
from ..language import tr
from ..quality import Quality
from ..space.crs import Crs
from ..space.grid import Grid
from ..space.points import Points
from ..space.shapes import Path
from .anomalies import AnomalyFinder, Peak
from .direction import Field, Heading
from .tracing import Profile, Shape, trace_profile

_FAINT = 0.08  # of the strongest anomaly; weaker ones get no automatic profile


@dataclass(frozen=True)
class ProfileSettings:
    """Lengths are metres on the ground. What is None is chosen for each profile from the data."""

    length: float | None = None
    shape: Shape = Shape.STRAIGHT
    neighbourhood: float | None = None  # standard deviation of the window that gives the direction


@dataclass
class Profiles:
    """A profile for each anchor, or None with the reason in `quality`."""

    profiles: list[Profile | None]
    quality: Quality
    crs: Crs

    @property
    def lines(self) -> list[Array | None]:
        return [profile.vertices if profile else None for profile in self.profiles]

    def fields(self) -> dict[str, Any]:
        columns = {
            name: np.array([getattr(profile, name, math.nan) for profile in self.profiles])
            for name in ("azimuth", "length", "obliquity", "linearity", "anchor")
        }
        return {"profile": np.arange(1, len(self.profiles) + 1), **columns}


class _Candidate(NamedTuple):
    relief: float
    peak: Peak
    heading: Heading
    shift: float  # from the peak's cell to the crest, along the heading
    half_length: float


class Profiler:
    """Draws profiles on one raster. Keep it to draw many: it remembers what it has worked out."""

    def __init__(self, grid: Grid, feedback: Feedback | None = None) -> None:
        self._feedback = feedback or Feedback()
        self._field = Field(grid)
        if min(grid.shape) < 3:
            raise GravityError(
                tr("The raster is too small for profiles. Grid it with finer cells.")
            )
        if self._field.is_flat:
            raise _flat()
        self._anomalies = AnomalyFinder(self._field, self._feedback.part(0, 0.05))
        self._side = min(self._field.sides)

    def through(self, points: Points, settings: ProfileSettings) -> Profiles:
        """A profile centred on each point."""
        _check_count(len(points))
        grid, quality = self._field.grid, Quality(len(points))
        points.screen(quality, self._feedback)
        x, y = points.crs.transform(points.x, points.y, grid.crs)
        quality.reject(np.isnan(grid.sample(x, y)), tr("outside the raster, or over a hole in it"))
        profiles: list[Profile | None] = [None] * len(points)
        for row in np.flatnonzero(quality.ok):
            self._feedback.progress(0.05 + 0.95 * row / len(points))
            profiles[row] = self.at(x[row], y[row], settings)
        quality.reject(
            np.array([profile is None for profile in profiles], dtype=bool),
            tr("the raster is flat here, so there is no direction"),
        )
        return self._finish(profiles, quality)

    def at(self, x: float, y: float, settings: ProfileSettings) -> Profile | None:
        """The profile centred on a point in the raster's CRS; None on flat ground."""
        length = settings.length
        if length is None:
            first = self._heading(x, y, self._side / 3, settings)
            if first is None:
                return None
            crossing = self._anomalies.crossing(x, y, first.azimuth)
            length = _round_up(2 * crossing.half_length if crossing else self._side / 2)
        heading = self._heading(x, y, length, settings)
        if heading is None:
            return None
        return trace_profile(self._field, x, y, heading, length, settings.shape)

    def over_anomalies(self, count: int, settings: ProfileSettings) -> Profiles:
        """Profiles through up to `count` of the strongest well-separated highs and lows.

        An anomaly is as strong as its fall on the weaker side. One that the map's edge cuts in
        half therefore ranks low, and so does a spike of a cell or two, which is often a blunder.
        """
        _check_count(count)
        found: list[_Candidate] = []
        kept: list[_Candidate] = []
        for tried, peak in enumerate(itertools.islice(self._anomalies.peaks(), 60 + 12 * count)):
            self._feedback.progress(0.05 + 0.6 * tried / (60 + 12 * count))
            size = abs(peak.amplitude)
            # Later peaks are weaker still, and could at best tie with those already kept.
            if kept and size < (
                1.03 * kept[-1].relief if len(kept) == count else _FAINT * kept[0].relief
            ):
                break
            if self._anomalies.joined(peak, [c.peak for c in kept if c.relief > 0.8 * size]):
                continue
            sigma = settings.neighbourhood or peak.radius / 2
            heading = self._field.heading(
                peak.x, peak.y, sigma, settings.neighbourhood or 3 * sigma
            )
            if heading is None:
                continue
            crossing = self._anomalies.crossing(peak.x, peak.y, heading.azimuth, on_peak=True)
            if crossing is None or crossing.relief < 0.3 * abs(peak.amplitude):
                continue
            shift = float(np.clip(crossing.peak, -crossing.half_width, crossing.half_width))
            half = crossing.half_length - abs(shift)
            resolved = 1 / (1 + (1.5 * self._field.cell / peak.radius) ** 2)
            found.append(_Candidate(crossing.relief * resolved, peak, heading, shift, half))
            kept = self._separated(found, count)
        profiles: list[Profile | None] = []
        for _, peak, heading, shift, half in kept:
            self._feedback.progress(0.65 + 0.35 * len(profiles) / count)
            x, y = self._field.grid.crs.walk(peak.x, peak.y, heading.azimuth, shift)
            length = settings.length or _round_up(2 * half)
            profile = trace_profile(
                self._field, float(x), float(y), heading, length, settings.shape
            )
            profiles += [profile] if profile else []
        if not profiles:
            profiles = [self._across_slope(settings)]
        elif len(profiles) < count:
            self._feedback.info(
                tr("Only {found} well-separated anomalies stand out, of {count} asked for.").format(
                    found=len(profiles), count=count
                )
            )
        return self._finish(profiles, Quality(len(profiles)))

    def _separated(self, found: list[_Candidate], count: int) -> list[_Candidate]:
        """The `count` strongest candidates, less those that belong to a stronger one."""
        kept: list[_Candidate] = []
        for candidate in sorted(found, key=lambda entry: -entry.relief):
            self._feedback.check()
            peak = candidate.peak
            if len(kept) == count or (kept and candidate.relief < _FAINT * kept[0].relief):
                break
            others = [entry.peak for entry in kept]
            places = np.array([(other.x, other.y, other.radius) for other in others]).reshape(-1, 3)
            apart = self._field.grid.crs.measure(peak.x, peak.y, *places.T[:2])[0]
            if (apart > peak.radius + places[:, 2]).all() and not self._anomalies.joined(
                peak, others
            ):
                kept.append(candidate)
        return kept

    def _across_slope(self, settings: ProfileSettings) -> Profile:
        """With no high or low to cross, one profile runs through the middle of the data."""
        grid = self._anomalies.grid
        rows, columns = np.nonzero(~np.isnan(grid.values))
        middle = np.argmin(np.hypot(rows - rows.mean(), columns - columns.mean()))
        x, y = grid.position(rows[middle], columns[middle])
        profile = self.at(float(x), float(y), settings)
        if profile is None:
            raise _flat()
        self._feedback.warn(
            tr("No closed high or low stands out. One profile crosses the middle of the map.")
        )
        return profile

    def _heading(
        self, x: float, y: float, length: float, settings: ProfileSettings
    ) -> Heading | None:
        if settings.neighbourhood:
            return self._field.heading(x, y, settings.neighbourhood, settings.neighbourhood)
        scale = min(length, self._side)
        largest = min(max(scale / 2, 10 * self._field.cell), self._side / 3)
        return self._field.heading(x, y, scale / 24, largest)

    def _finish(self, profiles: list[Profile | None], quality: Quality) -> Profiles:
        quality.report(self._feedback)
        drawn = [profile for profile in profiles if profile]
        lengths = [profile.length for profile in drawn]
        self._feedback.info(
            tr(
                "Profiles: {count}, with a length from {shortest:.0f} to {longest:.0f} m. "
                "Cut short by no-data or the raster's edge: {clipped}."
            ).format(
                count=len(drawn),
                shortest=min(lengths),
                longest=max(lengths),
                clipped=sum(profile.clipped for profile in drawn),
            )
        )
        return Profiles(profiles, quality, self._field.grid.crs)


def anchors_along(
    paths: list[Path], spacing: float | None, count: int, feedback: Feedback
) -> tuple[Points, list[int]]:
    """Points `spacing` apart, centred on each path, and the path that each lies on.

    With no spacing there are about `count` in all. Every path gets at least one.
    """
    total = sum(path.length for path in paths)
    if not total > 0:
        raise GravityError(tr("The lines have no length. Choose or select lines on the raster."))
    if not spacing:
        spacing = total / count
        feedback.info(tr("Spacing along the lines: {spacing:.0f} m.").format(spacing=spacing))
    counts = [max(math.floor(path.length / spacing + 0.5), 1) for path in paths]
    _check_count(sum(counts))
    parts = [
        path.at(path.length / 2 + (np.arange(n) - (n - 1) / 2) * spacing)
        for path, n in zip(paths, counts)
    ]
    return Points.joined(parts), np.repeat(np.arange(len(paths)), counts).tolist()


def _check_count(count: int) -> None:
    cure = tr("Use fewer points or lines, or a wider spacing.")
    limits.check_limit(count, limits.PROFILES, tr("profiles"), cure)


def _round_up(length: float) -> float:
    unit = 10.0 ** (math.floor(math.log10(length)) - 1)
    return math.ceil(length / unit) * unit


def _flat() -> FlatError:
    return FlatError(
        tr(
            "The raster is flat, or holds only noise, so no direction is perpendicular to its "
            "isoanomalies. Choose a raster with anomalies, or draw the profile lines yourself."
        )
    )
