"""Which column holds which input, and in what unit."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ...analysis.readings import PORTS, Channel
from ...thermal.problem import InputError
from ..units import MASS_FLOW_OF, TEMPERATURES, Conversion, converter, unit_choices
from .layout import Column, Layout, named
from .request import DATE, HOUR_OF_DAY, TIME, Request, Source

_MOST_QUOTED = 30


@dataclass(frozen=True, slots=True)
class Match:
    """Where an input's values are, and what they are in."""

    column: Column
    unit: str
    conversion: Conversion
    # The header names an amount, such as tonnes: a flow only if each row is an hour.
    per_row: bool = False


def match_inputs(columns: Sequence[Column], request: Request, *, entities: bool = False) -> dict[Channel, Match]:
    """Find every input that is bound or named. Only the four temperatures have to be there.

    With `entities`, the columns are the entities of a history download, whose values are in their own units.
    """
    found: dict[Channel, Column] = {}
    for channel in Channel:
        if (header := request.columns.get(channel)) is not None:
            column = _required(columns, header) if header else None
        else:
            column = own_column(columns, channel, request.sources[channel]) if channel in request.sources else None
        if column in found.values():
            raise InputError("log_column_twice", column=column and column.label)
        if column:
            found[channel] = column
    if missing := [port for port in PORTS if port not in found]:
        raise InputError("log_missing_inputs", inputs=", ".join(missing), columns=_listed(columns))
    return {channel: _with_unit(channel, column, request, entities) for channel, column in found.items()}


def match_time(layout: Layout, request: Request) -> tuple[Column, Column | None]:
    """Return the column of the dates and, if the time of day stands apart, that one."""
    asked = {
        key: _required(layout.columns, header)
        for key in (DATE, TIME, HOUR_OF_DAY)
        if (header := request.columns.get(key))
    }
    date, hour = asked.get(DATE), asked.get(HOUR_OF_DAY)
    if time := asked.get(TIME):
        # "Time" heads the whole stamp in some logs and only the time of day in others.
        if date or time == layout.hour:
            hour = hour or time
        else:
            date = time
    date = date or layout.time
    if hour is None and date == layout.time and HOUR_OF_DAY not in request.columns:
        hour = layout.hour
    return date, None if hour == date else hour


def own_column(columns: Sequence[Column], channel: Channel, source: Source) -> Column | None:
    """Return the column that is called after an input or its entity."""
    for name in (source.entity_id, channel.value, source.entity_id.partition(".")[2], source.name):
        if name and (column := _only(columns, name)):
            return column
    return None


def header_unit(channel: Channel, column: Column) -> str | None:
    """Return the unit of this input that the header states."""
    return next((unit for unit in column.units if converter(channel, unit)), None)


def _only(columns: Sequence[Column], name: str) -> Column | None:
    found = named(columns, name)
    if len(found) > 1:
        raise InputError("log_column_ambiguous", column=name, columns=_listed(found))
    return found[0] if found else None


def _required(columns: Sequence[Column], name: str) -> Column:
    if column := _only(columns, name):
        return column
    raise InputError("log_no_column", column=name, columns=_listed(columns))


def _listed(columns: Iterable[Column]) -> str:
    return "; ".join([column.label[:60] for column in columns][:_MOST_QUOTED])


def _with_unit(channel: Channel, column: Column, request: Request, entities: bool) -> Match:
    if channel is Channel.RUNNING:
        return Match(column, "", Conversion(channel))
    unit = request.units.get(channel) or header_unit(channel, column)
    if not unit and channel in MASS_FLOW_OF:
        for amount in column.units:
            if conversion := converter(channel, f"{amount}/h"):
                return Match(column, f"{amount}/h", conversion, per_row=True)
    if not unit and column.units and channel not in TEMPERATURES:
        unit = column.units[0]
    source = request.sources.get(channel, Source())
    unit = unit or _unstated_unit(channel, column, source, entities and column.label == source.entity_id)
    if conversion := converter(channel, unit):
        return Match(column, unit, conversion)
    raise InputError("log_unknown_unit", column=column.label, unit=unit, units=", ".join(unit_choices(channel)))


def _unstated_unit(channel: Channel, column: Column, source: Source, is_its_history: bool) -> str:
    usual = unit_choices(channel)[0]
    if source.unit and (is_its_history or channel is Channel.ENERGY):
        return source.unit
    # A meter that shows Gcal/h may as well have logged Gcal/h as kW.
    meter_agrees = not source.unit or converter(channel, source.unit) == converter(channel, usual)
    if channel in TEMPERATURES or (meter_agrees and channel is not Channel.ENERGY):
        return usual
    raise InputError("log_no_unit", column=column.label, units=", ".join(unit_choices(channel)))
