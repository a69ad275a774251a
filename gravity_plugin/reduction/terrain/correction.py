"""The terrain correction of a survey, from one DEM or two."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...constants import FOOT
from ...errors import GravityError
from ...feedback import Feedback
from ...language import tr
from ...quality import Column, Quality
from ...space.points import Points
from ...units import as_density
from ..anomalies import _heights
from ..survey import HeightUnit, ReductionSettings, Survey
from .columns import BEND, Ring
from .coverage import clusters, nearest_distance
from .dem import Dem, DemSource
from .hammer import ZONES, Estimates, estimated_pull
from .relief import Relief, afloat
from .settings import NoData, TerrainSettings

_HIGHEST_TIDE = 20.0  # water whose surface is farther than this from sea level is a lake


@dataclass
class Terrain:
    """Output fields by name, NaN in the rows that `quality` rejects."""

    fields: dict[str, Array]
    quality: Quality


class _Totals:
    """What the DEMs give at each station."""

    def __init__(self, count: int, rings: int, dems: int) -> None:
        self.rings = np.zeros((rings, count))
        self.grounds = np.full((dems, count), np.nan)
        self.ground = np.full(count, np.nan)  # on the finest DEM that has it
        self.sides = np.ones((2, count))
        self.inside = np.zeros(count, dtype=bool)
        self.covered = np.zeros(count)


def correct_terrain(
    points: Points,
    height: Column,
    dem: DemSource,
    settings: TerrainSettings | None = None,
    feedback: Feedback | None = None,
    *,
    far_dem: DemSource | None = None,
    water_depth: Column | None = None,
    estimates: Mapping[str, Estimates] | None = None,
) -> Terrain:
    """The pull of the cap (or slab) at each station's height, less that of the real ground.

    It is in mGal, and is added to the simple Bouguer anomaly. `far_dem` counts wherever `dem` has
    no data. `estimates`, by the letter of their Hammer zone, take the place of the DEMs there.
    """
    settings, feedback = settings or TerrainSettings(), feedback or Feedback()
    settings = _checked(settings, feedback)
    quality, unit = Quality(len(points)), FOOT if settings.height_unit == HeightUnit.FOOT else 1.0
    points.screen(quality, feedback)
    survey = Survey(points, height, height, water_depth=water_depth)
    units = ReductionSettings(height_unit=settings.height_unit)
    heights, depths = _heights(survey, units, quality, feedback)
    depths[settings.dry | (np.abs(heights) > _HIGHEST_TIDE)] = 0
    judged = {
        zone: settings.density * estimated_pull(zone, field, unit, quality)
        for zone, field in (estimates or {}).items()
    }
    places = points.cartesian()
    quality.reject(
        np.isnan(places[:, 0]), tr("the position is off the Earth (swapped coordinates?)")
    )
    quality.require_any()

    sea = settings.no_data == NoData.SEA_LEVEL
    dems = [Dem(dem, settings.dem_unit, feedback, voids_are_sea=sea and far_dem is None)]
    if far_dem is not None:
        dems.append(Dem(far_dem, settings.far_dem_unit, feedback, voids_are_sea=sea))
        _check_order(dems[0], dems[1], feedback)
    rings = _rings(settings, judged)
    totals, usable = _Totals(len(points), len(rings), len(dems)), np.flatnonzero(quality.ok)
    widest = min(max(4 * settings.outer_radius, 2000 * min(dems[0].cell_size)), 3e6)
    done = 0
    for group in clusters(places[usable], widest):
        rows, part = (
            usable[group],
            feedback.part(done / usable.size, (done + group.size) / usable.size),
        )
        reliefs = _sum_group(
            dems, points, rows, heights, depths, [*rings.values()], settings, totals, part
        )
        totals.covered[rows] = _covered(reliefs, places[rows], settings.outer_radius, part)
        done += group.size

    for each, ground in zip(dems, totals.grounds):
        each.check_unit(ground, heights - depths)
    _reject_unknown(totals, settings, quality)
    quality.report(feedback)
    shares = dict(zip(rings, totals.rings))
    for zone, values in judged.items():
        shares[zone] = np.where(np.isnan(values), shares.get(zone, 0), values)
    fields = {
        "terrain": np.sum([*shares.values()], axis=0),
        "tc_density": settings.density,
        "tc_radius": np.where(np.isnan(totals.ground), 0, totals.covered),
        "dem_diff": heights - depths - totals.ground,
    }
    if settings.zones:
        fields.update({f"tc_{zone}": shares.get(zone, 0) for zone in ZONES})
    result = Terrain({name: quality.blank(values) for name, values in fields.items()}, quality)
    _warn(result, totals, quality.blank(heights - depths), depths, settings, feedback)
    return result


def _checked(settings: TerrainSettings, feedback: Feedback) -> TerrainSettings:
    if not 0 <= settings.inner_radius < settings.outer_radius:
        raise GravityError(
            tr(
                "The outer radius ({outer:g} m) must be greater than the inner one ({inner:g} m), "
                "which cannot be negative. Give both in metres."
            ).format(inner=settings.inner_radius, outer=settings.outer_radius)
        )
    return replace(
        settings,
        density=as_density(settings.density, feedback),
        water_density=as_density(settings.water_density, feedback),
    )


def _check_order(fine: Dem, far: Dem, feedback: Feedback) -> None:
    if min(fine.cell_size) > 1.5 * max(far.cell_size):
        feedback.warn(
            tr(
                "{far} has smaller cells than {fine}, but counts only where that has no data. "
                "Check whether the two DEMs are swapped."
            ).format(far=far.name, fine=fine.name)
        )


def _rings(settings: TerrainSettings, judged: Mapping[str, Array]) -> dict[str, Ring]:
    """The rings to sum apart, each named for its innermost zone."""
    rings: dict[str, Ring] = {}
    last = ""
    for zone, ring in ZONES.items():
        inner, outer = (
            max(ring.inner, settings.inner_radius),
            min(ring.outer, settings.outer_radius),
        )
        if inner >= outer:
            continue
        if last and not (settings.zones or zone in judged or last in judged):
            rings[last] = rings[last]._replace(outer=outer)
        else:
            rings[zone], last = Ring(inner, outer), zone
    return rings


def _sum_group(
    dems: list[Dem],
    points: Points,
    rows: Array,
    heights: Array,
    depths: Array,
    rings: list[Ring],
    settings: TerrainSettings,
    totals: _Totals,
    feedback: Feedback,
) -> list[Relief]:
    reliefs: list[Relief] = []
    for number, dem in enumerate(dems):
        reliefs.append(Relief(dem, points[rows], settings, *reliefs))
        first = np.isnan(totals.ground[rows])
        part = feedback.part(number / len(dems), (number + 1) / len(dems))
        sums = reliefs[-1].sum(rings, heights[rows], depths[rows], first, part)
        totals.rings[:, rows] += sums.rings
        totals.inside[rows] |= sums.inside
        totals.grounds[number, rows] = sums.ground
        totals.ground[rows[first]] = sums.ground[first]
        totals.sides[:, rows[first]] = sums.sides[:, first]
    return reliefs


def _covered(reliefs: list[Relief], places: Array, radius: float, feedback: Feedback) -> Array:
    """The distance to the nearest ground that no DEM has, up to `radius`."""
    ends = []
    for relief in reliefs:
        edges = relief.edges()
        for other in reliefs:
            edges = edges if other is relief else edges[~other.covers(edges)]
        ends.append(edges.cartesian())
    targets, limit = np.vstack(ends), Ring(0, radius).chords().outer
    chords = nearest_distance(places, targets[np.isfinite(targets[:, 0])], limit, feedback)
    return np.where(chords < limit, np.arcsin(np.minimum(chords * BEND, 1)) / BEND, radius)


def _reject_unknown(totals: _Totals, settings: TerrainSettings, quality: Quality) -> None:
    quality.reject(~totals.inside, tr("outside the DEM"))
    if settings.inner_radius == 0:
        quality.reject(np.isnan(totals.ground), tr("the DEM has no data under the station"))
    quality.reject(
        totals.sides.max(axis=0) > 60 * totals.sides.min(axis=0),
        tr("the DEM's cells are too narrow here; use a polar projection"),
    )


def _warn(
    result: Terrain,
    totals: _Totals,
    level: Array,
    depths: Array,
    settings: TerrainSettings,
    feedback: Feedback,
) -> None:
    """`level` is the height of the ground that each station says it stands on."""
    radius, misfit = result.fields["tc_radius"], np.abs(result.fields["dem_diff"])
    short = radius < settings.outer_radius
    if short.any():
        feedback.warn(
            tr(
                "The DEM runs out before {radius:.0f} m at {count} stations, at worst after "
                "{least:.0f} m (see tc_radius). The missing ground counts as level with the station. "
                "Add a regional DEM, or if no-data is sea, say so (NODATA)."
            ).format(radius=settings.outer_radius, count=int(short.sum()), least=np.nanmin(radius))
        )
    large = misfit > np.minimum(5 + 0.4 * totals.sides.max(axis=0), 100)
    if large.any():
        feedback.warn(
            tr(
                "{count} stations lie far above or below the DEM, by up to {most:.0f} m (see "
                "dem_diff). Check their positions, and that both have heights above sea level."
            ).format(count=int(large.sum()), most=misfit[large].max())
        )
    if settings.dry:
        return
    if afloat(totals.ground, level).any():
        feedback.warn(
            tr(
                "{count} stations are on the sea with no water depth, so their correction includes "
                "all the water under them. If the reduction is given water depths, give them here too."
            ).format(count=int(afloat(totals.ground, level).sum()))
        )
    sunk = (level < -1) & (totals.ground < 0) & (depths == 0)
    if sunk.any():
        feedback.warn(
            tr(
                "{count} stations are below sea level, and are taken to be under water. If the land "
                "there is dry, say so (DRY_LAND)."
            ).format(count=int(sunk.sum()))
        )
