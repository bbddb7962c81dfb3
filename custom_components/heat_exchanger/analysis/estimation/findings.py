"""What a belief says: the flows' source, the faults, the cleanings, and the grounds for each."""

import math
from typing import Final

import numpy as np

from ..evidence.meter_watch import LEAST_METER_ERROR, bound_meters
from ..plant import Method
from ..readings import HOUR, PORTS, Channel
from ..results import Change, Event, Fault, FaultKind, FlowSource
from . import rows as column
from . import tuning
from . import unknowns as u
from .belief import Decision
from .estimator import Estimator
from .rows import HOURS_A_DAY
from .terms import FROM_START, RENEWALS, Term

_FAULT_HOURS: Final = 3


def contested(estimator: Estimator, within: float) -> list[Decision]:
    """Return the recent events that stand with a rival within so many odds."""
    belief = estimator.belief
    recent = {t.key for t in belief.fit.terms if t.stands and belief.clock - t.first < 2 * tuning.LAST_REVIEW_DAYS}
    return [each for each in belief.decisions if each.margin < within and each.event.key in recent]


def flow_is_known(estimator: Estimator) -> bool:
    """Tell whether the estimate is free of the building's law."""
    return estimator.plant.constant_cold_flow or flow_source(estimator) in (FlowSource.METER, FlowSource.NONE)


def flow_source(estimator: Estimator) -> FlowSource:
    """Return what the last hour's flow rests on most."""
    anchor, row = estimator.belief.anchor, estimator.belief.rows[:, -1:]
    if estimator.model.method is Method.PHI:
        return FlowSource.NONE
    read = np.isfinite(row[column.METERS][2 * anchor.shared :]).any() or np.isfinite(row[column.MAKE_UP, 0])
    if estimator.plant.three_probes or (read and not doubts_meters(estimator)):
        return FlowSource.METER
    steady = anchor.law is FlowSource.NONE or (anchor.law is FlowSource.RADIATORS and estimator.throttled < 0.5)
    return FlowSource.STEADY_PUMP if steady else anchor.law


def size_of(estimator: Estimator) -> float | None:
    """Return the W/K in one of the anchor's units of capacity rate, if a datasheet or a meter has told it."""
    size = float(estimator.belief.fit.values[u.SIZE])
    return math.exp(min(size, 30.0)) if size or estimator.belief.anchor.sized else None


def probe_errors(estimator: Estimator) -> list[float]:
    """Return how high each probe reads against the cold inlet's. Only differences can be inferred."""
    unknowns, excess = estimator.unknowns(), estimator.belief.rows[column.TEMPERATURES, -1] - tuning.ROOM
    errors = unknowns[u.OFFSET : u.LEAK] - unknowns[u.LEAK : u.SLIP] * excess + unknowns[u.SLIP : u.LEVEL]
    values: list[float] = (errors - errors[2]).tolist()
    return values


def doubts_meters(estimator: Estimator) -> bool:
    """Tell whether the meters' own figures are not to be published."""
    return any(term.change is Change.GAIN and term.stands for term in estimator.belief.fit.terms)


def steps_of(estimator: Estimator) -> list[Term]:
    """Return the cleanings and changeovers that stand, oldest first."""
    recent = (term for term in estimator.belief.fit.terms if term.change in RENEWALS and term.stands)
    return sorted((*estimator.belief.renewals, *recent), key=lambda term: term.start)


def faults_of(estimator: Estimator) -> list[Fault]:
    """Return the sensor faults that the best explanation holds to stand."""
    belief, plant = estimator.belief, estimator.plant
    meters, found = bound_meters(plant), list[Fault]()
    if belief.anchor.shared and not plant.shared_meter:
        primary = tuple(each for each in meters if each in (Channel.HOT_FLOW, Channel.POWER, Channel.ENERGY))
        found.append(Fault(FaultKind.SHARED_METER, primary, belief.began))
    # Where a sound plant explains the readings as well, the interval says so, and no sensor is named yet.
    unsure = {each.event.key for each in contested(estimator, tuning.CLOSE_RIVAL / 2) if each.rival is not Change.SLIP}
    blamed = [term for term in belief.fit.terms if term.blames_sensor and term.key not in unsure]
    if blamed and not flow_is_known(estimator):
        blamed = [term for term in blamed if term.change is not Change.DRIFT]  # the building may be of another kind
    for target in dict.fromkeys(term.target for term in blamed):
        terms = [term for term in blamed if term.target == target]
        since, error = max(terms[0].start, belief.began), float(estimator.unknowns()[target])
        # A meter that falls may be telling of a stop, which the pipes take a night to show.
        fell = target == u.GAIN and error < 0 and terms[0].start > FROM_START
        if belief.time - since < (HOURS_A_DAY if fell else _FAULT_HOURS - 1) * HOUR:
            continue
        if target == u.GAIN and abs(error) >= LEAST_METER_ERROR:
            found.append(Fault(FaultKind.METER_SCALE, meters, since, math.exp(min(max(error, -30.0), 30.0))))
        elif target != u.GAIN and abs(error) >= tuning.LEAST_SLIP:
            # Only a step tells which of the two returns' probes has moved against the other.
            stepped = plant.three_probes or any(t.change is Change.SLIP and t.start > FROM_START for t in terms)
            found.append(Fault(FaultKind.SLIPPED, (PORTS[target - u.SLIP],) if stepped else PORTS[1:3], since, error))
    return found


def events_of(estimator: Estimator) -> tuple[Event, ...]:
    """Return the last events that were accepted, with the grounds for each."""
    belief = estimator.belief
    ends = {term.key: term.end for term in belief.fit.terms if not term.stands}
    return tuple(
        Event(
            event.change,
            PORTS[event.target - u.SLIP] if u.SLIP <= event.target < u.LEVEL else None,
            max(event.start, belief.began),
            ends.get(event.key),
            size,
            odds,
            rival,
            margin,
        )
        for event, size, odds, rival, margin, _, _ in belief.decisions
    )
