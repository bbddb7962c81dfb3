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
from ..estimation.findings import pinch_error, size_of, throttled_share
from ..estimation.start import Z95
from ..estimation.tuning import MOST_SHARE
from ..plant import Logbook
from ..readings import Floats
from ..results import Basis, Reference
from .cleanings import LEAST_GAIN, Wash
from .design import DesignPoint, busiest_point, design_point, heating_of
from .table import Days, local_day

_SUSTAINED_DAYS: Final = 21  # longer than a slipped probe flatters
_SETTLING_DAYS: Final = {False: 3, True: 7}  # by whether the published method is used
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

    @property
    def sure_gain(self) -> float:
        """Return how far its level lies below the start's: all of a clear gain, and none of one within its error."""
        doubt = Z95 * self.deviation
        if self.basis is Basis.AFTER_CLEANING:
            return max(-self.level, 0.0)
        return -self.level + doubt**2 / self.level if -self.level > doubt else 0.0


def _spell(basis: Basis, days: Days) -> Spell:
    return Spell(basis, days, float(np.median(days["level"])), float(np.median(days["deviation"])))


def best_spell(measured: Days, washes: list[Wash], *, by_phi: bool) -> Spell:
    """Return the best performance that lasted: the start's, unless other days were surely better."""
    settling = _SETTLING_DAYS[by_phi]
    first = measured[:settling]
    alike = first[np.abs(first["level"]) < LEAST_GAIN[by_phi]]
    spells = [
        _spell(Basis.AFTER_CLEANING, measured[wash.after : wash.after + settling])
        for wash in washes
        if wash.measured and wash.after is not None and len(measured) > wash.after
    ]
    if len(measured) >= _SUSTAINED_DAYS:
        worst = sliding_window_view(measured["level"] + measured["deviation"], _SUSTAINED_DAYS).max(axis=1)
        best = _spell(Basis.BEST_PERFORMANCE, measured[(start := int(worst.argmin())) : start + _SUSTAINED_DAYS])
        spells.append(best._replace(level=float(worst[start]) - best.deviation))
    # Φ follows the load, so its start is a week's and not the first hour's.
    origin = float(np.median(alike["level"])) if by_phi and len(alike) else 0.0
    spells.insert(0, Spell(Basis.FIRST_DAYS, first if len(first) else None, origin))
    return min(spells, key=lambda spell: spell.level + Z95 * spell.deviation)


def _chosen(measured: Days, logbook: Logbook, estimator: Estimator) -> Spell | None:
    if not logbook.baseline:
        return None
    start, end = logbook.baseline
    first, last = (local_day(moment, estimator.plant.time_zone) for moment in (start, end - 1))
    days = measured[(measured["day"] >= first) & (measured["day"] <= last)]
    return _spell(Basis.CHOSEN_PERIOD, days) if len(days) else None


def at_level(estimator: Estimator, level: float) -> Floats:
    """Return the present unknowns with another level, counted as the daily table counts it."""
    unknowns = estimator.unknowns()
    unknowns[u.LEVEL] = level - (not estimator.belief.anchor.learned) * unknowns[u.START]
    return unknowns


def find_baseline(measured: Days, best: Spell, logbook: Logbook, estimator: Estimator) -> Baseline:
    """Return the baseline that the settings, the logbook and the measured days give."""
    model, anchor, start = estimator.model, estimator.belief.anchor, estimator.belief.fit.start
    exchanger, system = model.plant.exchanger, heating_of(measured, model)
    chosen = _chosen(measured, logbook, estimator)
    # The start's share already includes what the best days showed.
    origin = max(best.level, 0.0)
    doubt = pinch_error(estimator, estimator.belief.first_sensitivity) if best.basis is Basis.FIRST_DAYS else 0.0
    spell = chosen or (
        best._replace(level=origin - start.median, deviation=doubt) if anchor.learned else Spell(anchor.basis, None)
    )
    point = design_point(measured, model, at_level(estimator, spell.level), system, throttled_share(estimator))
    ua, fouled = _conductance(estimator, spell.level, point), _conductance(estimator, spell.level + 1, point)
    # The deposit adds to the resistance in proportion, so one more unit of level shows the size of the rest.
    clean = CleanState(spell.level, 1 / (ua / fouled - 1))
    clean_k, assumed, size = exchanger.clean_k, exchanger.clean_k_assumed, size_of(estimator)
    if anchor.basis is Basis.DATASHEET:
        clean = CleanState(spell.level, max(1 + spell.level, 1 - MOST_SHARE))
        ua, clean_k = anchor.ua / clean.resistance, clean_k / clean.resistance
    elif assumed and exchanger.surface and size:
        clean_k, assumed = ua * size / exchanger.surface, False
    unsure = anchor.learned and not chosen
    kindest, harshest = (
        CleanState(origin - share, clean.resistance * (1 - share) / (1 - start.median)) if unsure else clean
        for share in (start.low, start.high)
    )
    first, last = (None, None) if spell.days is None else (date.fromordinal(spell.days["day"][i]) for i in (0, -1))
    reference = Reference(spell.basis, first, last, clean_k, assumed, unsure and start.high - start.low > _UNSETTLED)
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
