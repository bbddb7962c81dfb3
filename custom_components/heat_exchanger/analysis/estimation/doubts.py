"""What the fit's own variance leaves out: errors that last, close rivals, and readings that do not fit."""

import math
from typing import Final, NamedTuple

import numpy as np

from ...thermal.exchange import Ports
from ..evidence.regime import PINCH
from ..plant import Application
from ..readings import Floats
from ..results import Change
from . import rows as column
from . import tuning
from .estimator import Estimator
from .events import recorded
from .findings import contested, flow_is_known
from .model import sensitivity_of
from .rows import HOURS_A_DAY, middle

_HIGH_LOAD: Final = 0.2  # the share of the window's hours
_HALF_A_DAY: Final = HOURS_A_DAY // 2


class Doubts(NamedTuple):
    """They change with the fit, but for what is unexplained."""

    model: float  # the deviation of ln R
    flow: float  # and of ln of an inferred flow
    probes: float  # K
    sensitivity: float  # K for a unit of ln R, at high load
    clean: float  # the resistance without a deposit, at the flows that it has
    visible: (
        float  # the share of a loss that is shown: none while the returns read alike and nothing says what is clean
    )
    shifts: tuple[float, ...]  # the levels that close rivals give, less the chosen one's
    suspect: bool  # a probe may be at fault, but only the building's law says so
    unproven_gain: bool  # a fresh one came with neither a stop nor a record, and may yet be a slipped probe
    unexplained: float = 0.0  # K by which most of the last day's hours miss the model

    @property
    def misfit(self) -> bool:
        """Tell whether the readings do not fit."""
        return self.suspect or self.unexplained > tuning.MISFIT

    def after(self, innovations: list[float]) -> Doubts:
        """Allow for the last hours."""
        sizes = sorted(map(abs, innovations), reverse=True)
        return self._replace(unexplained=sizes[_HALF_A_DAY] if len(sizes) > _HALF_A_DAY else 0.0)

    def deviation(self, level: float, variance: float) -> float:
        """Return a level's whole deviation, given its variance by the fit."""
        error = math.hypot(self.model, min(math.hypot(self.unexplained, self.probes) / self.sensitivity, 3.0))
        # A wrong flow scales the whole deposit, but the films only as far as they do not follow it.
        deposit, films = max(level, 0.0), (1 - tuning.PLATE_EXPONENT[0]) * self.clean
        return math.hypot(math.sqrt(variance), error * (self.clean + deposit), self.flow * (films + deposit))


def doubts_of(estimator: Estimator) -> Doubts:
    """Return the doubts about the present fit."""
    belief, plant, fit, known = estimator.belief, estimator.plant, estimator.belief.fit, flow_is_known(estimator)
    residuals, standing = estimator.problem().residuals(fit), [term for term in fit.terms if term.stands]
    mended = plant.three_probes or any(term.blames_sensor for term in standing)
    read = residuals.temperatures if mended else belief.rows[column.TEMPERATURES]
    busy = _at_high_load(estimator, read, belief.scatter.worth(residuals))
    gap, swapped = float(min(busy[0] - busy[3], busy[1] - busy[2])), _seem_swapped(estimator)
    # No cleaning brings T2 below T21, so returns that read alike allow a clean exchanger whatever the model says.
    shifts = [each.shift for each in contested(estimator, tuning.CLOSE_RIVAL)]
    shifts += [-math.inf] * (gap < tuning.LEAST_GAP or swapped)
    drift = sum(fit.size(term) * (belief.clock - term.first) for term in standing if term.change is Change.DRIFT)
    gains = (t for t in standing if t.change is Change.CLEANING and belief.clock - t.first < tuning.PROVING_DAYS)
    return Doubts(
        tuning.MODEL_ERROR,
        0.0 if known else tuning.FLOW_ERROR * (estimator.throttled / 2 if belief.anchor.learned else 1.0),
        estimator.model.probe_error(),
        float(sensitivity_of(busy, column.LEAST_CHANGE / 4)),
        float(middle(residuals.clean)),
        min(max(gap / PINCH, 0.0), 1.0) if belief.anchor.learned else 1.0,
        tuple(shifts),
        swapped or (not known and abs(drift) >= tuning.LEAST_SLIP),
        any(not (term.after_stop or recorded(estimator.logbook.cleanings, term.start, 0.0)) for term in gains),
    ).after(belief.innovations)


def _at_high_load(estimator: Estimator, read: Floats, worth: Floats) -> Floats:
    """Return the temperatures of a row that is typical of the window's highest loads."""
    ends, hours = np.minimum(read[0] - read[3], read[1] - read[2]), estimator.belief.rows[column.HOURS] * worth
    order = np.argsort(-(read[2] if estimator.plant.application is Application.HEATING else ends))
    top = order[: np.searchsorted(np.cumsum(hours[order]), _HIGH_LOAD * hours.sum()) + 1]
    busy = top[np.argsort(ends[top])[len(top) // 2]]
    # Half a day of a wider gap need not wait for the next frost.
    lately = -1 - (ends * worth)[: -_HALF_A_DAY - 1 : -1].argmin()
    return read[:, lately if ends[lately] * worth[lately] > ends[busy] else busy]


def _seem_swapped(estimator: Estimator) -> bool:
    """Tell whether the rise is far too small for the datasheet's flow, while T2 is just where T11 should be."""
    plant, design = estimator.plant, estimator.plant.exchanger.design
    vouched = estimator.logbook.probes_checked or not plant.sensor_checks
    if design is None or plant.application is not Application.HEATING or plant.three_probes or vouched:
        return False
    read = Ports._make(middle(estimator.belief.rows[column.TEMPERATURES]).tolist())
    expected = design.cold_rise * (read.cold_inlet - tuning.ROOM) / max(design.cold_inlet - tuning.ROOM, 1.0)
    return 2 * read.cold_rise < min(read.cold_end, expected) and read.cold_end < 2 * expected
