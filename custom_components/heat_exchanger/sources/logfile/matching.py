"""Which column holds which input, and in what unit."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import Final

from ...analysis.readings import PORTS, Channel
from ...thermal.problem import InputError
from ..units import FLOWS, TEMPERATURES, UNITLESS, Conversion, converter, unit_choices
from .layout import Column, Layout, named
from .request import DATE, HOUR_OF_DAY, TIME, Request, Source

# Without its loop's probe, a hot-water log would pass the cold main off as the exchanger's inlet.
PROBES: Final = (*PORTS, Channel.CIRCULATION_TEMPERATURE)
_MOST_QUOTED = 30


@dataclass(frozen=True, slots=True)
class Match:
    """Where an input's values are, and what they are in."""

    # More than one only for the switches of units in parallel, which are added up.
    columns: tuple[Column, ...]
    unit: str
    conversion: Conversion
    # The header names an amount, such as tonnes: a flow only if each row is an hour.
    per_row: bool = False

    @property
    def column(self) -> Column:
        """Return the first column, which is as a rule the only one."""
        return self.columns[0]


def match_inputs(columns: Sequence[Column], request: Request, *, entities: bool = False) -> dict[Channel, Match]:
    """Find every input that is bound or named. A file that lacks a probe must hold something besides probes.

    With `entities`, the columns are the entities of a history download, whose values are in their own units.
    """
    found: dict[Channel, tuple[Column, ...]] = {}
    taken: set[Column] = set()
    for channel in Channel:
        if (headers := request.columns.get(channel)) is not None:
            own = tuple(
                _required(columns, each) for each in ([headers] if isinstance(headers, str) else headers) if each
            )
        else:
            own = own_columns(columns, channel, request.sources[channel]) if channel in request.sources else ()
        for column in own:
            if column in taken:
                raise InputError("log_column_twice", column=column.label)
            taken.add(column)
        if own:
            found[channel] = own
    if found.keys() <= set(PROBES) and (lack := lacking_probes(found, columns, request)):
        raise lack
    return {channel: _with_unit(channel, own, request, entities) for channel, own in found.items()}


def lacking_probes(found: Collection[Channel], columns: Sequence[Column], request: Request) -> InputError | None:
    """Return the error that names the exchanger's probes which have no column, if any has none."""
    missing = [probe for probe in PROBES if probe in request.sources and probe not in found]
    return InputError("log_missing_inputs", inputs=", ".join(missing), columns=_listed(columns)) if missing else None


def match_time(layout: Layout, request: Request) -> tuple[Column, Column | None]:
    """Return the column of the dates and, if the time of day stands apart, that one."""
    asked = {
        key: _required(layout.columns, str(header))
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


def own_columns(columns: Sequence[Column], channel: Channel, source: Source) -> tuple[Column, ...]:
    """Return the column that is called after an input or its entity, or one for each of its switches."""
    if column := _own_column(columns, source, channel.value):
        return (column,)
    switches = [column for switch in source.switches if (column := _own_column(columns, switch))]
    # Some of the switches would give too low a count.
    return tuple(switches) if len(switches) == len(source.switches) else ()


def _own_column(columns: Sequence[Column], source: Source, key: str = "") -> Column | None:
    for name in (source.entity_id, key, source.entity_id.partition(".")[2], source.name):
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


def _with_unit(channel: Channel, columns: tuple[Column, ...], request: Request, entities: bool) -> Match:
    if channel in UNITLESS:
        return Match(columns, "", Conversion(channel))
    if len(columns) > 1:
        raise InputError("log_column_ambiguous", column=channel.value, columns=_listed(columns))
    column = columns[0]
    unit = request.units.get(channel) or header_unit(channel, column)
    if not unit and channel in FLOWS:
        for amount in column.units:
            if conversion := converter(channel, f"{amount}/h"):
                return Match(columns, f"{amount}/h", conversion, per_row=True)
    if not unit and column.units and channel not in TEMPERATURES:
        unit = column.units[0]
    source = request.sources.get(channel, Source())
    unit = unit or _unstated_unit(channel, column, source, entities and column.label == source.entity_id)
    if conversion := converter(channel, unit):
        return Match(columns, unit, conversion)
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
