"""What a belief says: the level with its error, the faults, and the cleanings."""

import math
from typing import Final

import numpy as np

from ..readings import HOUR, PORTS
from ..results import Fault, FaultKind, FlowSource
from . import rows as column
from . import tuning
from . import unknowns as u
from .estimator import Estimator
from .events import error_of
from .flows import Witness, meters_of
from .noise import DISREGARDED
from .terms import OF_SENSORS, Change, Term

_IMPOSSIBLE_HOURS: Final = 4


def deviation_of(level: float, variance: float, lasting: float) -> float:
    """Return a level's deviation, from its variance by the fit and the lasting error."""
    return math.sqrt(variance + (lasting * max(1 + level, 1.0)) ** 2)


def pinch_error(estimator: Estimator, sensitivity: float) -> float:
    """Return the error of ln resistance from what the probes do over weeks, which no fit of theirs can find."""
    share = tuning.PHI_PINCH_ERROR if estimator.belief.anchor.by_phi else tuning.PINCH_ERROR
    return min(share * estimator.plant.sensor_accuracy / max(sensitivity, 1e-3), tuning.MOST_PINCH_ERROR)


def lasting_error(estimator: Estimator) -> float:
    """Return the error of ln resistance that no averaging removes."""
    inferred = (
        flow_source(estimator) not in (FlowSource.METER, FlowSource.NONE) and not estimator.plant.constant_cold_flow
    )
    return math.hypot(
        tuning.INFERRED_ERROR if inferred else tuning.MODEL_ERROR, pinch_error(estimator, estimator.belief.sensitivity)
    )


def throttled_share(estimator: Estimator) -> float:
    """Return how far the flow has shown itself to follow thermostatic valves: 0 under a steady pump, 1 at most."""
    anchor, trusted = estimator.belief.anchor, estimator.belief.noise.trusted
    if anchor.law is not FlowSource.RADIATORS or anchor.steady_pump or anchor.by_phi:
        return 0.0
    return (trusted[-1] / (trusted[-1] + trusted[-2])) ** 2


def flow_source(estimator: Estimator) -> FlowSource:
    """Return what the last hour's flow rests on most."""
    belief, witnesses = estimator.belief, estimator.model.witnesses
    if belief.anchor.by_phi:
        return FlowSource.NONE
    row, doubted = (
        belief.rows[:, -1],
        {term.target for term in belief.fit.terms if term.change is Change.GAIN and term.stands},
    )
    heard = (*np.isfinite(row[column.METERS]), np.isfinite(row[column.MAKE_UP]), True, True, True)
    able = [(variance, one) for one, variance in zip(witnesses, belief.noise.trusted, strict=True) if heard[one]]
    able = [(variance, one) for variance, one in able if one > Witness.COLD_METER or u.GAIN + one not in doubted]
    if estimator.plant.three_probes or any(one <= Witness.MAKE_UP and variance < DISREGARDED for variance, one in able):
        return FlowSource.METER
    return FlowSource.STEADY_PUMP if min(able)[1] is Witness.PUMP else belief.anchor.law


def size_of(estimator: Estimator) -> float | None:
    """Return the W/K in one of the anchor's units of capacity rate, if a datasheet or a meter has told it."""
    belief = estimator.belief
    if belief.anchor.sized:
        return 1.0
    variance = belief.fit.covariance[u.SIZE, u.SIZE]
    return math.exp(min(belief.fit.values[u.SIZE], 30.0)) if 0 < variance < 1 else None


def probe_errors(estimator: Estimator) -> list[float]:
    """Return how high each probe reads against the cold inlet's. Only differences can be inferred."""
    unknowns, read = estimator.unknowns(), estimator.belief.rows[column.TEMPERATURES, -1]
    errors = unknowns[u.OFFSET : u.LEAK] - unknowns[u.LEAK : u.LEVEL] * (read - tuning.ROOM)
    errors += unknowns[u.SLIP : u.SLIP_LEAK] - unknowns[u.SLIP_LEAK :] * (read - tuning.ROOM)
    values: list[float] = (errors - errors[2]).tolist()
    return values


def steps_of(estimator: Estimator) -> list[Term]:
    """Return the cleanings and changeovers that stand, oldest first."""
    belief = estimator.belief
    recent = (term for term in belief.fit.terms if term.change in (Change.CLEANING, Change.CHANGEOVER) and term.stands)
    return sorted((*belief.settled_steps, *recent), key=lambda term: term.start)


def faults_of(estimator: Estimator) -> list[Fault]:
    """Return the sensor faults that the best explanation holds to stand."""
    belief = estimator.belief
    if belief.bypass_days >= tuning.BYPASS_DAYS:
        return [Fault(FaultKind.BYPASS, (PORTS[1],), belief.bypass_since)]
    shared = [
        one
        for one, variance in zip(estimator.model.witnesses, belief.noise.witnesses, strict=True)
        if variance == DISREGARDED
    ]
    channels = tuple(channel for one in shared for channel in meters_of(estimator.plant)[one])
    found = [Fault(FaultKind.SHARED_METER, channels, belief.began)] if shared else []
    standing = [term for term in belief.fit.terms if term.change in OF_SENSORS and term.stands]
    for subject in dict.fromkeys(term.subject for term in standing):
        terms = [term for term in standing if term.subject == subject]
        since = max(terms[0].start, belief.began)
        # Where a sound plant explains the readings as well, the interval says so, and no sensor is named yet.
        rival = belief.rival if belief.rival and belief.rival.event.key == terms[0].key else None
        contested = rival and rival.odds < tuning.CLOSE_RIVAL / 2 and not rival.blames_sensors
        lasted = belief.time - since >= (tuning.FAULT_HOURS - 1) * HOUR
        if (
            lasted
            and not contested
            and terms[0].target - u.GAIN not in shared
            and (fault := _fault(estimator, terms, since))
        ):
            found.append(fault)
    if belief.impossible_hours >= _IMPOSSIBLE_HOURS:
        hot_inlet, hot_outlet, _, _ = belief.rows[column.TEMPERATURES, -1]
        wrong = PORTS[:2] if hot_inlet <= hot_outlet else PORTS[2:]
        return [Fault(FaultKind.SLIPPED, wrong, belief.time - (belief.impossible_hours - 1) * HOUR)]
    return found


def _fault(estimator: Estimator, terms: list[Term], since: float) -> Fault | None:
    belief, last, row = estimator.belief, terms[-1], estimator.belief.rows[:, -1]
    channels = tuple(PORTS[port] for port in sorted(last.ports))
    if last.target == u.NOTHING:
        return Fault(FaultKind.SWAPPED if last.change is Change.SWAP else FaultKind.FROZEN, channels, since)
    shapes = estimator.layout.shapes(row[column.TIME, None], row[column.CLOCK, None])[:, 0]
    sizes = [belief.fit.size(term) * float(shapes[belief.fit.terms.index(term)]) for term in terms]
    if last.change is not Change.GAIN:
        error = sum(
            error_of(term, size, row[column.TEMPERATURES])
            for term, size in zip(terms, sizes, strict=True)
            if term.target != u.NOTHING
        )
        # Only a step tells which of the two returns' probes has moved against the other.
        if all(term.target == u.OFFSET + 1 for term in terms) and not estimator.plant.three_probes:
            channels = PORTS[1:3]
        return Fault(FaultKind.SLIPPED, channels, since, error) if abs(error) >= tuning.LEAST_SLIP else None
    meter, heard, meters = Witness(last.target - u.GAIN), np.isfinite(row[column.METERS]), meters_of(estimator.plant)
    gain = min(max(sum(sizes), -30.0), 30.0)
    if abs(gain) < tuning.LEAST_METER_ERROR or not heard[meter]:
        return None
    if heard.sum() > 1:
        error = math.expm1(-gain if meter is Witness.COLD_METER else gain)
        return Fault(
            FaultKind.HEAT_BALANCE,
            tuple(sorted(each for channels in meters.values() for each in channels)),
            since,
            error,
        )
    return Fault(FaultKind.METER_SCALE, meters[meter], since, math.exp(gain))


def doubted_meters(estimator: Estimator) -> set[int]:
    """Return the meters whose figure is not to be published, by their places in an hour's `meters`."""
    belief = estimator.belief
    gains = estimator.unknowns()[u.GAIN : u.PUMP]
    shared = (
        one
        for one, variance in zip(estimator.model.witnesses, belief.noise.witnesses, strict=True)
        if variance == DISREGARDED
    )
    return {*np.flatnonzero(np.abs(gains) >= tuning.LEAST_METER_ERROR).tolist(), *map(int, shared)}
