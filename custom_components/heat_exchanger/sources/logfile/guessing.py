"""Guesses at which column holds which input, for a person to confirm."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Final

from ...analysis.readings import Channel
from ...thermal.problem import InputError
from ..units import TEMPERATURES, converter
from .layout import Column, name_key
from .matching import own_column
from .request import Source

_HOT = "prim|hot|district|network|грею|гріюч|перв|сет|мереж"
_COLD = "sec|cold|building|нагр|втор|отопл|опал"
_SUPPLY = "sup|vorlauf|подач|подаю|подав|прям"
_RETURN = "ret|rücklauf|обр|звор"
_IN = r"inlet|\bin\b|вход|вхід"
_OUT = r"outlet|\bout\b|выход|вихід"
_FLOW = "flow|расход|витрат|масс|объ[её]м"
_DROP = r"drop|перепад|δp|\bdp"
_PRESSURE = "press|давл|тиск"

# For each input: the usual symbols, the likeliest first, and then sets of words that must all be in the header.
_CLUES: Final[dict[Channel, tuple[str, tuple[tuple[str, ...], ...]]]] = {
    Channel.HOT_INLET: ("t1", ((_HOT, f"{_SUPPLY}|{_IN}"),)),
    Channel.HOT_OUTLET: ("t2", ((_HOT, f"{_RETURN}|{_OUT}"),)),
    Channel.COLD_INLET: ("t21 t22 t4", ((_COLD, f"{_RETURN}|{_IN}"),)),
    Channel.COLD_OUTLET: ("t11 t12 t3", ((_COLD, f"{_SUPPLY}|{_OUT}"),)),
    Channel.OUTDOOR: ("tнв tн tнар tз tзп ta tout", (("outdoor|outside|amb|außen|наруж|улиц|возд|зовн",),)),
    Channel.HOT_FLOW: ("g1 m1 v1 g m v flow расход витрата", ((_HOT, _FLOW),)),
    Channel.COLD_FLOW: ("g11 g21 g3 m3 v3", ((_COLD, _FLOW),)),
    Channel.POWER: ("pe", (("power|duty|мощн|потужн",),)),
    Channel.ENERGY: ("e q q1 qo", (("energy|энерг|енерг",),)),
    Channel.RUNNING: ("", (("running|pump|насос",),)),
    Channel.HOT_PRESSURE_DROP: ("dp1 δp1", ((_HOT, _DROP),)),
    Channel.COLD_PRESSURE_DROP: ("dp2 δp2", ((_COLD, _DROP),)),
    Channel.HOT_INLET_PRESSURE: ("p1", ((_PRESSURE, _HOT, f"{_SUPPLY}|{_IN}"),)),
    Channel.HOT_OUTLET_PRESSURE: ("p2", ((_PRESSURE, _HOT, f"{_RETURN}|{_OUT}"),)),
    Channel.COLD_INLET_PRESSURE: ("p21 p4", ((_PRESSURE, _COLD, f"{_RETURN}|{_IN}"),)),
    Channel.COLD_OUTLET_PRESSURE: ("p11 p3", ((_PRESSURE, _COLD, f"{_SUPPLY}|{_OUT}"),)),
}


def guess_columns(columns: Sequence[Column], sources: Mapping[Channel, Source]) -> dict[Channel, Column]:
    """Return the likeliest column of each input that has one. No column is offered twice."""
    guesses: dict[Channel, Column] = {}
    for rule in (_by_own_name, _by_symbol, _by_words, _by_unit):
        for channel, source in sources.items():
            free = [column for column in columns if column not in guesses.values() and _can_hold(channel, column)]
            if channel not in guesses and (column := rule(free, channel, source)):
                guesses[channel] = column
    return guesses


def _can_hold(channel: Channel, column: Column) -> bool:
    """Rule out a column whose unit belongs to another quantity."""
    kinds = [kind for kind in _CLUES if kind is not Channel.RUNNING and _has_unit_of(kind, column)]
    if channel in TEMPERATURES and not kinds:
        return not re.search(f"{_FLOW}|{_PRESSURE}|{_DROP}", column.heading.casefold())
    return not kinds or channel in kinds


def _has_unit_of(channel: Channel, column: Column) -> bool:
    return any(converter(channel, unit) for unit in column.units)


def _by_own_name(columns: list[Column], channel: Channel, source: Source) -> Column | None:
    with suppress(InputError):  # two such columns: the person chooses
        return own_column(columns, channel, source)
    return None


def _by_symbol(columns: list[Column], channel: Channel, _: Source) -> Column | None:
    for symbol in map(name_key, _CLUES[channel][0].split()):
        for column in columns:
            if symbol in column.names or symbol in map(name_key, re.findall(r"[^\W_]+\d\b", _words(column))):
                return column
    return None


def _by_words(columns: list[Column], channel: Channel, _: Source) -> Column | None:
    for column in columns:
        if any(all(re.search(word, _words(column)) for word in words) for words in _CLUES[channel][1]):
            return column
    return None


def _by_unit(columns: list[Column], channel: Channel, _: Source) -> Column | None:
    fitting = [column for column in columns if _has_unit_of(channel, column)]
    return fitting[0] if len(fitting) == 1 and channel in (Channel.POWER, Channel.ENERGY) else None


def _words(column: Column) -> str:
    """Return a header in lower case and without its unit, so that m3/h is not taken for the symbol M3."""
    words = column.heading
    for unit in column.units:
        words = words.replace(unit, " ") if converter(Channel.HOT_FLOW, unit) else words
    return words.casefold().replace("_", " ")
