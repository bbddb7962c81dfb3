"""What counts as clean, and how a level becomes cleanliness."""

import math
from dataclasses import dataclass
from datetime import date
from typing import Final, NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...thermal.heating import Capability, HeatingSystem
from ..estimation import unknowns as u
from ..estimation.estimator import Estimator
from ..estimation.findings import size_of
from ..estimation.model import Model
from ..estimation.start import Z95
from ..estimation.tuning import MOST_SHARE
from ..plant import Logbook
from ..readings import Floats
from ..results import Basis, Reference
from .cleanings import Wash
from .design import DesignPoint, busiest_point, design_point, heating_of
from .table import Days, local_day

_SUSTAINED_DAYS: Final = 21  # longer than a slipped probe flatters
_FULL_DAY: Final = 0.8  # of the usual hours
_RUN: Final = 3  # such days in a row
_UNSETTLED: Final = 0.15  # of the resistance at the start, which may have been deposit beyond the estimate


class CleanState(NamedTuple):
    """A level that counts as clean, and the clean resistance at the design flows in the unit of levels."""

    level: float
    resistance: float

    def cleanliness(self, level: float) -> float:
        """Return k/k0 at the design flows. Better than clean is noise."""
        return self.resistance / (self.resistance + max(0.0, level - self.level))

    def level_at(self, cleanliness: float) -> float:
        """Invert `cleanliness`."""
        return self.level + self.resistance * (1 / cleanliness - 1)


@dataclass(frozen=True, slots=True)
class Baseline:
    """The clean state, and those at the ends of what is known of the start."""

    reference: Reference
    clean: CleanState
    best: CleanState
    worst: CleanState
    deviation: float
    capability: Capability
    phi: float  # of the clean exchanger, at the flows that it has been seen to have
    design_hot_rate: float  # of one unit, in the anchor's units
    heating: HeatingSystem | None

    def fouling(self, cleanliness: float) -> float:
        """Return the fouling resistance in m²·K/W."""
        return (1 / cleanliness - 1) / self.reference.clean_k


class Spell(NamedTuple):
    """Some days, and their level."""

    basis: Basis
    days: Days | None
    level: float = 0.0
    deviation: float = 0.0

    def doubt(self, model: Model) -> float:
        """Return by how much it may flatter. With no cleaning to show for it, real plants wander as well."""
        return Z95 * self.deviation + model.least_gain * (self.basis is Basis.BEST_PERFORMANCE)

    def sure_gain(self, model: Model) -> float:
        """Return how far its level lies below the start's: all of a clear gain, and none of one within its error."""
        doubt = self.doubt(model)
        if self.basis is Basis.AFTER_CLEANING:
            return max(-self.level, 0.0)
        return -self.level + doubt**2 / self.level if -self.level > doubt else 0.0


def _spell(basis: Basis, days: Days) -> Spell:
    return Spell(basis, days, float(np.median(days["level"])), float(np.median(days["deviation"])))


def _best_spell(measured: Days, washes: list[Wash], model: Model) -> Spell:
    """Return the best performance that lasted: the start's, unless other days were surely better."""
    settling = model.settling_days
    # A plant that runs by fits and starts in a mild autumn has not yet shown what it can do.
    full = measured["steady_hours"] >= _FULL_DAY * np.median(measured["steady_hours"] if len(measured) else 0)
    begins = next((day for day in range(len(full) - _RUN + 1) if full[day : day + _RUN].all()), 0)
    first = measured[begins : begins + settling]
    alike = first[np.abs(first["level"]) < 2 * model.least_gain]
    spells = [
        _spell(Basis.AFTER_CLEANING, measured[wash.after : wash.after + settling])
        for wash in washes
        if wash.measured and wash.after is not None and len(measured) > wash.after
    ]
    if len(measured) >= _SUSTAINED_DAYS:
        worst = sliding_window_view(measured["level"] + measured["deviation"], _SUSTAINED_DAYS).max(axis=1)
        best = _spell(Basis.BEST_PERFORMANCE, measured[(start := int(worst.argmin())) : start + _SUSTAINED_DAYS])
        spells.append(best._replace(level=float(worst[start]) - best.deviation))
    origin = float(np.median(alike["level"])) if len(alike) else 0.0
    spells.insert(0, Spell(Basis.FIRST_DAYS, first if len(first) else None, origin))
    return min(spells, key=lambda spell: spell.level + spell.doubt(model))


def _chosen(measured: Days, logbook: Logbook, estimator: Estimator) -> Spell | None:
    if not logbook.baseline:
        return None
    start, end = logbook.baseline
    first, last = (local_day(moment, estimator.plant.time_zone) for moment in (start, end - 1))
    days = measured[(measured["day"] >= first) & (measured["day"] <= last)]
    return _spell(Basis.CHOSEN_PERIOD, days) if len(days) else None


def at_level(estimator: Estimator, level: float) -> Floats:
    """Return the present unknowns with another level."""
    unknowns = estimator.unknowns()
    unknowns[u.LEVEL] = level
    return unknowns


def find_baseline(measured: Days, washes: list[Wash], logbook: Logbook, estimator: Estimator) -> Baseline:
    """Return the baseline that the settings, the logbook and the measured days give."""
    model, anchor, start = estimator.model, estimator.belief.anchor, estimator.start()
    exchanger, system = model.plant.exchanger, heating_of(measured, model)
    chosen, best = _chosen(measured, logbook, estimator), _best_spell(measured, washes, model)
    # The start was at least as fouled as the best days have shown, whatever the fit makes of its share.
    low, share, high = (min(max(each, best.sure_gain(model)), MOST_SHARE) for each in start)
    origin = max(best.level, 0.0)
    spell = chosen or (
        best._replace(level=origin - share, deviation=0.0) if anchor.learned else Spell(anchor.basis, None)
    )
    point = design_point(measured, model, at_level(estimator, spell.level), system, estimator.throttled)
    ua, fouled = _conductance(estimator, spell.level, point), _conductance(estimator, spell.level + 1, point)
    # The deposit adds to the resistance in proportion, so one more unit of level shows the size of the rest.
    clean = CleanState(spell.level, max(fouled / (ua - fouled) if ua > fouled else 0.0, 1 - MOST_SHARE))
    clean_k, assumed, size = exchanger.clean_k, exchanger.clean_k_assumed, size_of(estimator)
    if anchor.basis is Basis.DATASHEET:
        clean = CleanState(spell.level, max(1 + spell.level, 1 - MOST_SHARE))
        ua, clean_k = anchor.ua / clean.resistance, clean_k / clean.resistance
    elif assumed and exchanger.surface and size:
        clean_k, assumed = ua * size / exchanger.surface, False
    unsure = anchor.learned and not chosen
    kindest, harshest = (
        CleanState(origin - each, clean.resistance * (1 - each) / (1 - share)) if unsure else clean
        for each in (low, high)
    )
    first, last = (None, None) if spell.days is None else (date.fromordinal(spell.days["day"][i]) for i in (0, -1))
    reference = Reference(spell.basis, first, last, clean_k, assumed, unsure and high - low > _UNSETTLED)
    capability = _capability(ua, point, estimator)
    seen = busiest_point(measured) if len(measured) and anchor.learned else point
    phi = _capability(_conductance(estimator, spell.level, seen), seen, estimator).published_phi
    return Baseline(reference, clean, kindest, harshest, spell.deviation, capability, phi, point.hot_rate, system)


def _conductance(estimator: Estimator, level: float, point: DesignPoint) -> float:
    rates = np.array([point.hot_rate])
    return float(estimator.model.conductance(at_level(estimator, level), point.ports, rates, point.cold_rate)[0])


def _capability(ua: float, point: DesignPoint, estimator: Estimator) -> Capability:
    hot_rate, cold_rate, _ = point
    return Capability(ua / math.sqrt(hot_rate * cold_rate), hot_rate / cold_rate, estimator.plant.exchanger.arrangement)
