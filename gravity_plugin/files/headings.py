"""What columns are usually called, in English, Spanish, Portuguese and French."""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Sequence

# Best names first. Accents, capitals, punctuation, units and words such as "de" do not count.
USUAL_NAMES = {
    "station": "station, estacion, estacao, station name, station id, nombre estacion, nome estacao, "
    "nom station, id estacion, id estacao, id station, station no, station number, no estacion, "
    "n estacion, n station, stn, sta, stat, est, estac, site, site id, site name, sitio, point, "
    "point id, point name, punto, ponto, pto, pt, name, nombre, nome, nom, id, code, codigo, "
    "numero, num, no",
    "longitude": "longitude, longitud, lon, long, lng, longit, lond, lambda",
    "latitude": "latitude, latitud, lat, latit, latd, phi",
    "easting": "easting, eastings, x, east, este, leste, e, xutm, utmx, utme, eutm, xcoord, coordx, "
    "point x, abscisa, abscissa, abscisse, est",
    "northing": "northing, northings, y, north, norte, nord, n, yutm, utmy, utmn, nutm, ycoord, "
    "coordy, point y, ordenada, ordonnee",
    "height": "height, elevation, altitude, altitud, elevacion, elevacao, cota, altura, "
    "orthometric height, altura ortometrica, height sea level, h sea level, elev, alt, cote, "
    "hauteur, h, ho, z, msnm, rl, h ellipsoid, ellipsoidal height, altura elipsoidal",
    "gravity": "gravity, gravedad, gravidade, gravite, pesanteur, observed gravity, gravedad "
    "observada, gravidade observada, gravite observee, pesanteur observee, absolute gravity, "
    "gravedad absoluta, gravidade absoluta, gobs, obs g, obs grav, grav obs, g observada, "
    "g observado, gabs, abs g, grav, g, abs",
    "date": "date, fecha, data, datetime, timestamp, fecha hora, fecha y hora, data hora, data e hora, "
    "date heure, date et heure, date and time",
    "time": "time, hora, heure, horario, tiempo, tempo, temps",
    "reading": "reading, lectura, leitura, lecture, dial, dial reading, counter reading, counter",
}
_UNIT = re.compile(
    "m|km|ft|feet|pies|metres|meters|metros|deg|degrees?|grados|graus|degres|dec|decimal|decimales|"
    "decimais|decimaux|dd|dms|gms|mgals?|ugal|gal|gu|um|s2|s|ms2|msnm|masl|asl|"
    "utc|gmt|local|hh|mm|ss|yyyy|aaaa"
)
_IDLE = re.compile(
    r"de|del|la|da|do|du|of|the|in|en|em|coord\w*|utm\w*|wgs\d*|84|etrs\d*|nad\d*|sirgas\d*|"
    "gps|gnss|geo|geodetic|geografica"
)
_SIDE = re.compile("[nsewo]|north|south|east|west|norte|sur|sul|sud|nord|este|oeste|ouest")
_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")


def fold(text: str) -> str:
    """Lower case, with no accents."""
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", re.sub("[µμ]", "u", re.sub("[ºª]", " ", text)))
    return "".join(c for c in letters if not unicodedata.combining(c)).lower()


def words(heading: str) -> list[str]:
    return re.findall(r"[^\W_]+", fold(heading))


def is_unit(text: str) -> bool:
    """Whether a cell gives nothing but a unit, as the row under a header may."""
    return bool(_BRACKETS.fullmatch(text)) or all(map(_UNIT.fullmatch, words(text)))


@functools.lru_cache(maxsize=4096)
def _keys(heading: str) -> tuple[str, ...]:
    """A heading as it stands, then with less and less of what only qualifies it."""
    bare = words(_BRACKETS.sub(" ", heading[:200]))
    telling = [word for word in bare if not _IDLE.fullmatch(word)]
    telling = telling[:1] + [word for word in telling[1:] if not _UNIT.fullmatch(word)]
    keys = ["".join(words(heading[:200])), "".join(bare), "".join(telling)]
    if telling and telling[0].startswith(("lat", "lon")) and all(map(_SIDE.fullmatch, telling[1:])):
        keys.append(telling[0])
    if (
        len(telling) == 2
        and any(map(_SIDE.fullmatch, telling))
        and {"x", "y"}.intersection(telling)
    ):
        keys.append(min(telling, key=lambda word: word not in "xy"))
    return tuple(keys)


@functools.lru_cache(maxsize=256)
def _ranks(name: str) -> dict[str, int]:
    names = USUAL_NAMES.get(name, name).split(",")
    return {"".join(words(name)): rank for rank, name in reversed(list(enumerate(names)))}


def matching(headings: Sequence[str], *names: str) -> list[int]:
    """The columns that go by one of `names`, best first. A key of USUAL_NAMES stands for its list."""
    found = sorted(
        (order, _ranks(name)[key], looseness, column)
        for order, name in enumerate(names)
        for column, heading in enumerate(headings)
        for looseness, key in enumerate(_keys(heading))
        if key and key in _ranks(name)
    )
    return list(dict.fromkeys(match[-1] for match in found))


def is_usual(heading: str) -> bool:
    return bool(matching([heading], *USUAL_NAMES))
