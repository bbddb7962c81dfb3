"""Guesses at which column holds which input, for a person to confirm."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Final

from ...analysis.readings import Channel
from ...thermal.problem import InputError
from ..units import FLOWS, TEMPERATURES, UNITLESS, converter
from .layout import Column, name_key
from .matching import own_columns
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
_TEMPERATURE = "temp|темп"
_SETPOINT = r"set ?_?point|target|sollwert|уставк|задан|завдан"
_LOOP = r"circ|цирк|\b[tт]4\b"
_MAINS = r"make ?-?up|mains|cold water|хвс|хвп|холодн|водопров|водог|\b[bв]1\b"
_TAPS = r"гвс|гвп|горяч|гаряч|dhw"

# For each input: the usual symbols, the likeliest first, and then sets of words that must all be in the header.
# The first inputs choose first: Т4 is the secondary inlet only where the loop has no probe of its own.
_CLUES: Final[dict[Channel, tuple[str, tuple[tuple[str, ...], ...]]]] = {
    Channel.SUPPLY_SETPOINT: ("tзад tуст tset", ((_SETPOINT,),)),
    Channel.CIRCULATION_FLOW: ("g4 m4 v4 gц gцирк", ((_LOOP, _FLOW),)),
    Channel.MAKE_UP_FLOW: ("gхв vхв gхвс vхвс gхвп vхвп gв1 vв1", ((_MAINS, _FLOW), ("водоразбор|водорозбір",))),
    Channel.CIRCULATION_TEMPERATURE: ("t4 tц tцирк", ((_LOOP,), (_TAPS, _RETURN))),
    Channel.UNITS_IN_SERVICE: ("", (("in service|в работе|[ву] роботі",),)),
    Channel.HOT_INLET: ("t1", ((_HOT, f"{_SUPPLY}|{_IN}"),)),
    Channel.HOT_OUTLET: ("t2", ((_HOT, f"{_RETURN}|{_OUT}"),)),
    Channel.COLD_INLET: ("t21 t22 t4 в1 tв1 tхв tхвс tхвп tх", ((_COLD, f"{_RETURN}|{_IN}"), (_MAINS, _TEMPERATURE))),
    Channel.COLD_OUTLET: ("t11 t12 t3 tгвс tгвп", ((f"{_COLD}|{_TAPS}", f"{_SUPPLY}|{_OUT}"),)),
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


def guess_columns(columns: Sequence[Column], sources: Mapping[Channel, Source]) -> dict[Channel, tuple[Column, ...]]:
    """Return the likeliest column of each input that has one, or its switches' columns. None is offered twice."""
    guesses: dict[Channel, tuple[Column, ...]] = {}
    free = {column: _may_hold(column) for column in columns}

    def offer(channel: Channel, found: Sequence[Column]) -> None:
        if found and len(set(found)) == len(found):
            guesses[channel] = tuple(found)
            for column in found:
                del free[column]

    channels = [channel for channel in _CLUES if channel in sources]
    for channel in channels:
        with suppress(InputError):  # two such columns: the person chooses
            fitting = [column for column, kinds in free.items() if channel in kinds or channel in UNITLESS]
            offer(channel, own_columns(fitting, channel, sources[channel]))
    for rule in (_by_symbol, _by_words, _by_unit):
        for channel in (channel for channel in channels if channel not in guesses):
            if column := rule([column for column, kinds in free.items() if channel in kinds], channel):
                offer(channel, [column])
    return {channel: guesses[channel] for channel in sources if channel in guesses}


def _may_hold(column: Column) -> set[Channel]:
    """Rule out the inputs of another quantity than the column's unit or its header names."""
    words = column.heading.casefold()
    kinds: set[Channel] = {kind for kind in _CLUES if kind not in UNITLESS and _has_unit_of(kind, column)}
    if not kinds:
        kinds = set(_CLUES)
        if re.search(f"{_FLOW}|{_PRESSURE}|{_DROP}", words):
            kinds -= set(TEMPERATURES)
        elif re.search(_TEMPERATURE, words):
            kinds &= set(TEMPERATURES)
    # What is asked for is no measurement.
    return kinds & {Channel.SUPPLY_SETPOINT} if re.search(_SETPOINT, words) else kinds


def _has_unit_of(channel: Channel, column: Column) -> bool:
    amounts = [f"{unit}/h" for unit in column.units] if channel in FLOWS else []
    return any(converter(channel, unit) for unit in (*column.units, *amounts))


def _by_symbol(columns: list[Column], channel: Channel) -> Column | None:
    for symbol in map(name_key, _CLUES[channel][0].split()):
        for column in columns:
            if symbol in column.names or symbol in map(name_key, re.findall(r"[^\W_]+\d\b", _words(column))):
                return column
    return None


def _by_words(columns: list[Column], channel: Channel) -> Column | None:
    for column in columns:
        if any(all(re.search(word, _words(column)) for word in words) for words in _CLUES[channel][1]):
            return column
    return None


def _by_unit(columns: list[Column], channel: Channel) -> Column | None:
    fitting = [column for column in columns if _has_unit_of(channel, column)]
    return fitting[0] if len(fitting) == 1 and channel in (Channel.POWER, Channel.ENERGY) else None


def _words(column: Column) -> str:
    """Return a header in lower case, with its quantity for its unit, so that m3/h is not taken for the symbol M3."""
    words = column.heading
    for unit in column.units:
        if converter(Channel.HOT_FLOW, unit) or (unit[-1] in "3³" and converter(Channel.HOT_FLOW, f"{unit}/h")):
            words = words.replace(unit, " flow ")
        elif converter(Channel.HOT_INLET, unit):
            words += " temp"
    return words.casefold().replace("_", " ")
