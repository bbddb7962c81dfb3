"""Changes to hours whose readings are gone: sensors that change places, corrected units, and late columns."""

from collections.abc import Mapping
from typing import Final, NamedTuple

import numpy as np

from ...thermal.fluids import WATER
from ..evidence.screening import without_codes
from ..plant import Application, Plant
from ..readings import HOUR, PORTS, Channel, Floats, Mask, bound_ports, lacks_cold_inlet
from ..windows import MEANS, Windows
from .circulation import join
from .columns import Columns
from .hours import Hours
from .steadiness import judge_rows, steady_band

# The fields of each input. Those of one group can take each other's places; a flow's second field is its mass.
_TEMPERATURES: Final[dict[Channel, tuple[str, ...]]] = {
    **{port: (port.value,) for port in PORTS},
    Channel.OUTDOOR: ("outdoor",),
    Channel.CIRCULATION_TEMPERATURE: ("circulation_temperature",),
    Channel.SUPPLY_SETPOINT: ("supply_setpoint",),
}
_FLOWS: Final[dict[Channel, tuple[str, ...]]] = {
    Channel.HOT_FLOW: ("hot_flow", "hot_mass_flow"),
    Channel.COLD_FLOW: ("cold_flow", "cold_mass_flow"),
    Channel.MAKE_UP_FLOW: ("make_up_flow",),
    Channel.CIRCULATION_FLOW: ("circulation_flow",),
}
_DROPS: Final[dict[Channel, tuple[str, ...]]] = {
    Channel.HOT_PRESSURE_DROP: ("hot_pressure_drop",),
    Channel.COLD_PRESSURE_DROP: ("cold_pressure_drop",),
}
_GROUPS: Final = (_TEMPERATURES, _FLOWS, _DROPS)
_FIELDS: Final = {
    **_TEMPERATURES,
    **_FLOWS,
    **_DROPS,
    Channel.POWER: ("power",),
    Channel.ENERGY: ("metered_power", "energy_total"),
    Channel.RUNNING: ("running",),
    Channel.UNITS_IN_SERVICE: ("units_in_service",),
}
# Of two gauges only the difference is stored.
_GAUGES: Final = {
    (Channel.HOT_INLET_PRESSURE, Channel.HOT_OUTLET_PRESSURE): Channel.HOT_PRESSURE_DROP,
    (Channel.COLD_INLET_PRESSURE, Channel.COLD_OUTLET_PRESSURE): Channel.COLD_PRESSURE_DROP,
}
_ANY_PART: Final = ("outdoor", "supply_setpoint", "energy_total")  # as true of an hour's steady part as of the whole
_NO_READING: Final = -100.0  # °C, a jump away from any code
_MOSTLY: Final = 0.75  # of the hour
_PROBES_DIFFER: Final = 3.0  # K, for two sound probes on one pipe


class Rescaling(NamedTuple):
    """Turns what was stored into what it should have been. `was` and `becomes` differ between volume and mass."""

    was: Channel
    becomes: Channel
    scale: float
    offset: float = 0.0


def reassigned(windows: Windows, moves: Mapping[Channel, Channel], plant: Plant) -> Windows:
    """Return the hours as if each input in `moves` had always had the sensor of the input that it names."""
    old = _as_read(windows)
    new = old.copy()
    for channel in {*moves, *moves.values()} & _FIELDS.keys():
        for name in _FIELDS[channel]:
            new[name] = np.nan
    for channel, source in moves.items():
        if any(channel in group and source in group for group in _GROUPS):
            for name, source_name in zip(_FIELDS[channel], _FIELDS[source], strict=False):
                new[name] = old[source_name]
            if len(_FIELDS[source]) > len(_FIELDS[channel]):
                volume, mass = (old[name] for name in _FIELDS[source])
                new[_FIELDS[channel][0]] = np.where(np.isnan(mass), volume, mass / WATER.density(30.0))
    for pair, drop in _GAUGES.items():
        if drop not in plant.inputs and {*moves, *moves.values()}.intersection(pair):
            new[drop] = _drop_between(old, *(moves.get(gauge, gauge) for gauge in pair))
    new["moved"] = 0
    for bit, port in enumerate(PORTS):
        source = moves.get(port, port)
        # Whether any other sensor moved was not kept, and a probe must not look frozen for that.
        new["moved"] |= (old["moved"] >> PORTS.index(source) & 1 if source in PORTS else 1) << bit
    return _rejudged(new, plant)


def rescaled(windows: Windows, changes: Mapping[Channel, Rescaling], plant: Plant) -> Windows:
    """Return the hours as if these inputs had always been read in their right units."""
    new = _as_read(windows)
    for channel in changes.keys() & _FIELDS.keys():
        change = changes[channel]
        if change.was is change.becomes and (channel not in _FLOWS or change.was is channel):
            # An hour may have been read as a mass, and that unit is not the one corrected.
            for name in _FIELDS[channel][: 1 if channel in _FLOWS else None]:
                new[name] = new[name] * change.scale + change.offset
        else:
            values = new[change.was] * change.scale
            new[change.was] = np.nan
            new[change.becomes] = np.where(np.isnan(values), new[change.becomes], values)
    for pair, drop in _GAUGES.items():
        scales = {changes[gauge].scale if gauge in changes else 1.0 for gauge in pair}
        if drop not in plant.inputs:
            new[drop] *= scales.pop() if len(scales) == 1 else np.nan
    new["step"] *= max(changes[port].scale if port in changes else 1.0 for port in bound_ports(plant.inputs))
    return _rejudged(new, plant)


def supplemented(known: Windows, partial: Windows, plant: Plant) -> Windows:
    """Return those of the known hours that gain a column from `partial`, which holds means of whole hours."""
    _, mine, theirs = np.intersect1d(known["start"], partial["start"], return_indices=True)
    old, extra = _as_read(known[mine]), partial[theirs]
    new = old.copy()
    ports = _ports(old)
    band = np.fmax(steady_band(np.fmax.reduce(ports) - np.fmin.reduce(ports)), _PROBES_DIFFER)
    # Temperatures that differ are those of another hour or another plant.
    agrees = ~(np.abs(ports - _ports(extra)) > band).any(axis=0)
    # The mean of a whole hour does not belong with means of a small part of it.
    steady, minutes = old["steady_minutes"], old["minutes"]
    whole = (steady == 0) | ((steady >= _MOSTLY * minutes) & (old["running_minutes"] == minutes))
    gained = np.zeros(len(old), dtype=bool)
    for name in (*MEANS, "energy_total"):
        if name != Channel.COLD_INLET or not lacks_cold_inlet(plant.inputs):
            takes = agrees & (whole | (name in _ANY_PART)) & np.isnan(old[name]) & np.isfinite(extra[name])
            new[name][takes] = extra[name][takes]
            gained |= takes
    for bit, port in enumerate(PORTS):
        new["moved"] |= np.where(np.isnan(old[port]), extra["moved"] & 1 << bit, 0).astype(np.uint8)
    incomplete = gained & (minutes == 0)
    new["minutes"][incomplete] = extra["minutes"][incomplete]
    new["interval"][incomplete] = np.maximum(old["interval"], extra["interval"])[incomplete]
    changed: Windows = _rejudged(new, plant)[gained]
    return changed


def without_held_codes(windows: Windows) -> Windows:
    """Return hours that were summarised piece by piece without the error codes that outlasted a piece."""
    windows = windows.copy()
    for bit, port in enumerate(PORTS):
        values = windows[port].astype(np.float64)
        # An hour without the probe, and then its code: the jump lay in the piece before.
        marked = np.where(np.isnan(values), _NO_READING, values)
        held = np.isnan(without_codes(marked)) & (windows["moved"] >> bit & 1 == 0)
        after_gap = np.maximum.accumulate(np.where(held, -1, np.arange(len(values))))
        held &= (after_gap >= 0) & np.isnan(values[after_gap])
        windows[port][held] = np.nan
        for name in ("minutes", "running_minutes", "steady_minutes"):
            windows[name][held] = 0
    return windows


def _ports(windows: Windows) -> Floats:
    return np.array([windows[port] for port in PORTS], dtype=np.float64)


def _drop_between(windows: Windows, inlet: Channel, outlet: Channel) -> Floats | float:
    for pair, drop in _GAUGES.items():
        if {inlet, outlet} == set(pair):
            return windows[drop].astype(np.float64) * (1.0 if inlet is pair[0] else -1.0)
    return np.nan


def _as_read(windows: Windows) -> Windows:
    """Return a copy with the cold inlet as its probe read it."""
    windows = windows.copy()
    np.copyto(windows["cold_inlet"], windows["cold_main"], where=np.isfinite(windows["cold_main"]))
    return windows


def _rejudged(windows: Windows, plant: Plant) -> Windows:
    """Work out anew, from the means, what follows from hours as their sensors read them."""
    if not len(windows):
        return windows
    _mix(windows, plant)
    complete: Mask = np.isfinite(np.sum([windows[port] for port in bound_ports(plant.inputs)], axis=0))
    for name in ("minutes", "running_minutes", "steady_minutes"):
        windows[name][~complete] = 0
    # Hours that seemed to stand were averaged whole, so they can be judged as hourly means are.
    ports = _ports(windows)
    others = {name: windows[name].astype(np.float64) for name in ("running", "units_in_service")}
    running, steady = judge_rows(
        Hours(windows["start"] + HOUR / 2), Columns(ports, ports, complete, others), plant.application
    )
    if plant.application is Application.HOT_WATER:
        steady &= (windows["moved"] == 0) | (windows["interval"] > HOUR / 2)  # a mean over all draws describes none
    stood = windows["running_minutes"] == 0
    windows["running_minutes"][stood] = (windows["minutes"] * running)[stood]
    windows["steady_minutes"][stood] = (windows["minutes"] * steady)[stood]
    return windows


def _mix(windows: Windows, plant: Plant) -> None:
    """Join the cold main and the loop again, in the hours that have them apart."""
    apart = np.isfinite(windows["cold_main"])
    if Channel.CIRCULATION_TEMPERATURE in plant.inputs:
        apart |= np.isfinite(windows["circulation_temperature"])
    derived = () if Channel.COLD_FLOW in plant.inputs else _FLOWS[Channel.COLD_FLOW]
    for rows, is_apart in ((apart, True), (~apart, False)):
        part = windows[rows]
        columns = {
            name: part[name].astype(np.float64)
            for name in MEANS
            if name not in derived and np.isfinite(part[name]).any()
        }
        for name, column in join(_ports(part), columns, apart=is_apart).items():
            windows[name][rows] = column
