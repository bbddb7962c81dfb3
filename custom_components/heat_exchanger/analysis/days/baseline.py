"""What counts as clean, and at which flows cleanliness is stated."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Final

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...thermal.exchange import Ports, outlets
from ...thermal.heating import Capability, HeatingSystem
from ...thermal.roots import solve
from ..estimation.model import Films, Model
from ..evidence.point import SteadyHour
from ..plant import Logbook
from ..results import Basis, Reference
from .cleanings import Wash
from .table import Days, local_day, mean_point

_SUSTAINED_DAYS: Final = 21  # longer than a slipped probe flatters
_ASSUMED_LEAD: Final = 15.0  # K from the curve's supply up to the hot inlet, until a higher one is seen
_ASSUMED_APPROACH: Final = 7.0  # K between the returns on the design day; it only sets a viscosity
_HIGH: Final = 90  # percentile of days


@dataclass(frozen=True, slots=True)
class Baseline:
    """Turns levels into cleanliness."""

    reference: Reference
    level: float  # that counts as clean
    deviation: float
    resistance: float  # of the clean exchanger at the design flows, in the unit of levels
    capability: Capability
    heating: HeatingSystem | None

    def cleanliness(self, level: float) -> float:
        """Return k/k0 at the design flows. Better than clean is noise."""
        return self.resistance / (self.resistance + max(0.0, level - self.level))

    def level_at(self, cleanliness: float) -> float:
        """Invert `cleanliness`."""
        return self.level + self.resistance * (1 / cleanliness - 1)

    def fouling(self, cleanliness: float) -> float:
        """Return the fouling resistance in m²·K/W."""
        return (1 / cleanliness - 1) / self.reference.clean_k


@dataclass(frozen=True, slots=True)
class _Clean:
    basis: Basis
    days: Days | None
    level: float = 0.0
    deviation: float = 0.0


def _mean_of(basis: Basis, days: Days) -> _Clean:
    return _Clean(basis, days, float(np.median(days["level"])), float(np.median(days["deviation"])))


def _at_first(measured: Days, model: Model) -> _Clean:
    """Return the performance at the start. Levels are counted from the first hours, which may have been odd."""
    first = measured[: model.settling_days]
    alike = first[first["level"] < model.least_gain + 3 * first["deviation"]]
    if not model.corrects_load and len(alike):
        return _mean_of(Basis.FIRST_DAYS, alike)
    clean = _Clean(Basis.FIRST_DAYS, first, deviation=float(np.median(first["lasting"])))
    week, weeks = measured[:7], measured[7:28]
    if len(weeks) < len(week):
        return clean
    # A deposit does not stop short after a week. What the next weeks' trend leaves unexplained was a false start.
    _, start = np.polyfit(weeks["running_days"], weeks["level"], 1)
    false_start = float(min(start, weeks["level"][0]))
    return replace(clean, level=false_start) if false_start > 0.6 * weeks["level"].max() > 0 else clean


def _learned(measured: Days, washes: list[Wash], model: Model) -> _Clean:
    """Return the best performance that lasted, by the cautious end of what is known of it."""
    candidates = [_at_first(measured, model)]
    candidates += [
        _mean_of(Basis.AFTER_CLEANING, measured[wash.after : wash.after + model.settling_days])
        for wash in washes
        if wash.after is not None and len(measured) - wash.after >= _SUSTAINED_DAYS / 2
    ]
    if len(measured) >= _SUSTAINED_DAYS:
        worst = sliding_window_view(measured["level"] + measured["deviation"], _SUSTAINED_DAYS).max(axis=1)
        start = int(worst.argmin())
        best = _mean_of(Basis.BEST_PERFORMANCE, measured[start : start + _SUSTAINED_DAYS])
        candidates.append(replace(best, level=float(worst[start]) - best.deviation))
    first, best = candidates[0], min(candidates, key=lambda clean: clean.level + clean.deviation)
    if (gap := best.level - first.level) <= 0:
        return best
    # Later days were worse but better measured. The vaguer the first ones were, the less of that is fouling.
    level = first.level + gap * first.deviation**2 / (first.deviation**2 + gap**2)
    return replace(first, level=level, deviation=best.level + best.deviation - level)


def _clean(measured: Days, washes: list[Wash], logbook: Logbook, model: Model) -> _Clean:
    if logbook.baseline:
        start, end = logbook.baseline
        first, last = (local_day(moment, model.plant.time_zone) for moment in (start, end - 1))
        if len(chosen := measured[(measured["day"] >= first) & (measured["day"] <= last)]):
            return _mean_of(Basis.CHOSEN_PERIOD, chosen)
    if model.anchor.basis is Basis.FIRST_DAYS and len(measured):
        return _learned(measured, washes, model)
    return _Clean(model.anchor.basis, None)


def _heating(measured: Days, model: Model) -> HeatingSystem | None:
    """Return the heating system, with the highest hot inlet filled in where the settings lack it."""
    system = model.plant.exchanger.heating
    if system is None or system.max_hot_inlet is not None or system.network is not None:
        return system
    seen = float(measured["hot_inlet"].max()) if len(measured) else -math.inf
    return replace(system, max_hot_inlet=round(max(seen, system.supply + _ASSUMED_LEAD)))


def _design_point(
    measured: Days, model: Model, unknowns: Sequence[float], level: float, system: HeatingSystem | None
) -> tuple[float, float, Films]:
    """Return the design capacity rates and fluids: the datasheet's, or else what the curve needs or was seen."""
    anchor = model.anchor
    measured = measured[(measured["metered"] > 0.5) == anchor.absolute]
    if anchor.basis is Basis.DATASHEET or not len(measured):
        return anchor.hot_rate, anchor.cold_rate, Films()
    hot_rate = float(np.percentile(measured["duty"] / (measured["hot_inlet"] - measured["hot_outlet"]), _HIGH))
    cold_rate = float(np.percentile(measured["duty"] / (measured["cold_outlet"] - measured["cold_inlet"]), _HIGH))
    if system is None or (hot_inlet := system.hot_inlet(system.design_outdoor)) is None:
        busiest = mean_point(measured[measured["duty"].argmax()])
        return hot_rate, cold_rate, model.observe(busiest).films
    design_day = Ports(hot_inlet, system.return_ + _ASSUMED_APPROACH, system.return_, system.supply)
    films = model.observe(SteadyHour(0.0, design_day, 1.0)).films

    def excess(trial: float) -> float:
        ua = model.conductance(unknowns, level, films, trial, cold_rate)
        reached = outlets(ua, trial, cold_rate, hot_inlet, system.return_, model.plant.exchanger.arrangement)
        return reached.cold_outlet - system.supply

    # Mild weather never opens the valve, so take the clean exchanger to have been sized for the design day.
    least = cold_rate / 100
    needed = solve(excess, least, cold_rate, 1e-4 * cold_rate) if excess(least) < 0 < excess(cold_rate) else cold_rate
    return max(needed, hot_rate / system.hot_flow_ratio), cold_rate, films


def find_baseline(
    measured: Days, washes: list[Wash], logbook: Logbook, model: Model, unknowns: Sequence[float]
) -> Baseline:
    """Return the baseline that the settings, the logbook and the measured days give."""
    exchanger, anchor = model.plant.exchanger, model.anchor
    clean, system = _clean(measured, washes, logbook, model), _heating(measured, model)
    hot_rate, cold_rate, films = _design_point(measured, model, unknowns, clean.level, system)
    ua = model.conductance(unknowns, clean.level, films, hot_rate, cold_rate)
    # The deposit adds to the resistance in proportion, so one more unit of level shows the size of the rest.
    resistance = 1 / (ua / model.conductance(unknowns, clean.level + 1, films, hot_rate, cold_rate) - 1)
    clean_k, assumed = exchanger.clean_k, exchanger.clean_k_assumed
    if anchor.basis is Basis.DATASHEET:
        resistance = 1 + clean.level
        ua, clean_k = anchor.ua / resistance, clean_k / resistance
    elif assumed and exchanger.surface and anchor.absolute:
        clean_k, assumed = ua / exchanger.surface, False
    start, end = (None, None) if clean.days is None else (date.fromordinal(clean.days["day"][i]) for i in (0, -1))
    capability = Capability(ua / math.sqrt(hot_rate * cold_rate), hot_rate / cold_rate, exchanger.arrangement)
    reference = Reference(clean.basis, start, end, clean_k, assumed)
    return Baseline(reference, clean.level, clean.deviation, resistance, capability, system)
