"""The page's tables of figures."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta
from statistics import fmean
from typing import Final

from ..analysis.results import DataStatus, Day, Operation
from ..present import sentences
from ..present.pipes import pipe_names
from ..present.texts import UNKNOWN, Texts, local_date
from ..storage.journal import LoggedCleaning
from . import quantities as q
from .comparison import DAYS_COMPARED, measured
from .dossier import Dossier

# A work order has room for this many spells of shortfall.
LATEST_SPELLS: Final = 6


@dataclass(frozen=True, slots=True)
class PrintedTable:
    """A titled table whose rows start with their label."""

    title: str
    columns: list[str]
    rows: list[list[str]]
    note: str = ""


def comparison(dossier: Dossier, cleaning: LoggedCleaning, sides: tuple[list[Day], list[Day]]) -> PrintedTable:
    """Set the days before a cleaning beside those after it."""
    texts = dossier.texts

    def row(quantity: q.Quantity) -> list[str]:
        old, new = (q.steady_mean(quantity, side) for side in sides)
        change = None if old is None or new is None else new - old
        values = [
            quantity.written(texts, old),
            quantity.written(texts, new),
            quantity.written(texts, change, signed=True),
        ]
        return [quantity.label(texts), *values]

    intervals = [
        _interval(texts, q.CLEANLINESS, q.steady_mean(q.LOW, side), q.steady_mean(q.HIGH, side)) for side in sides
    ]
    rows = [
        [texts("report.days_compared"), *(_span(texts, side) for side in sides), ""],
        row(q.CLEANLINESS),
        *_known([[texts("quantity.interval"), *intervals, UNKNOWN]]),
        *_known([row(quantity) for quantity in (q.RESISTANCE, q.PHI_RATIO, q.BOUNDARY, *q.EFFECTS, *dossier.readings)]),
    ]
    columns = [texts(f"report.{key}") for key in ("before", "after", "change")]
    record = sentences.cleaning_record(texts, cleaning)
    return PrintedTable(
        texts("report.comparison", date=texts.day(local_date(cleaning.time))),
        columns,
        rows,
        f"{record} {cleaning.note or ''}",
    )


def condition(dossier: Dossier) -> PrintedTable:
    """Give the estimates, now or at the end of a past period."""
    texts, status = dossier.texts, dossier.status
    if not dossier.is_current:
        last = measured(dossier.period_days)[-1:]
        values = {
            one: q.steady_mean(one, last) for one in (q.CLEANLINESS, q.RESISTANCE, q.PHI_RATIO, q.BOUNDARY, *q.EFFECTS)
        }
        bounds = {q.CLEANLINESS: (q.steady_mean(q.LOW, last), q.steady_mean(q.HIGH, last))}
        note = ""
    elif estimate := status.estimate:
        values = {
            q.CLEANLINESS: estimate.cleanliness,
            q.RESISTANCE: estimate.resistance,
            q.K: estimate.k,
            q.PHI_RATIO: status.phi_ratio,
            q.BOUNDARY: status.boundary,
            q.EXCESS_RETURN: status.excess_return,
            q.EXTRA_HOT_FLOW: status.extra_hot_flow,
            q.PRESSURE_DROP_RATIO: sentences.worst_pressure_drop_ratio(status),
        }
        bounds = {
            q.CLEANLINESS: (estimate.low, estimate.high),
            q.RESISTANCE: (estimate.resistance_low, estimate.resistance_high),
        }
        note = texts("report.measured", time=texts.moment(estimate.measured_at))
    else:
        values, bounds, note = {}, {}, ""
    rows = [
        [one.label(texts), one.written(texts, value), _interval(texts, one, *bounds[one]) if one in bounds else ""]
        for one, value in values.items()
        if value is not None
    ]
    return PrintedTable(texts("report.condition"), [texts("report.estimate"), texts("quantity.interval")], rows, note)


def readings(dossier: Dossier) -> PrintedTable:
    """Set the present and the recent readings beside the datasheet's."""
    texts, exchanger, quantities = dossier.texts, dossier.plant.exchanger, dossier.readings
    recent = [day for day in dossier.period_days if day.steady_hours][-DAYS_COMPARED:]
    design = Operation(DataStatus.OK, exchanger.design, duty=exchanger.power)
    columns = {
        "now": [one.of(dossier.status.operation) for one in quantities] if dossier.is_current else [],
        "recent": [q.steady_mean(one, recent) for one in quantities],
        "datasheet": [one.of(design) for one in quantities],
    }
    shown = {key: values for key, values in columns.items() if any(value is not None for value in values)}
    rows = [
        [quantity.label(texts), *(quantity.written(texts, values[n]) for values in shown.values())]
        for n, quantity in enumerate(quantities)
    ]
    note = texts("report.means", days=_span(texts, recent)) if recent else ""
    return PrintedTable(texts("report.readings"), [texts(f"report.{key}") for key in shown], _known(rows), note)


def shortfall_days(dossier: Dossier) -> PrintedTable:
    """List each day on which the supply was short."""
    return _shortfalls(dossier, [[day] for day in dossier.period_days if day.shortfall_cause])


def shortfall_spells(dossier: Dossier) -> PrintedTable:
    """List the latest runs of days on which the supply was short for one cause."""
    spells: list[list[Day]] = []
    for day in (day for day in dossier.period_days if day.shortfall_cause):
        last = spells[-1][-1] if spells else None
        if last and last.shortfall_cause is day.shortfall_cause and day.date - last.date == timedelta(days=1):
            spells[-1].append(day)
        else:
            spells.append([day])
    return _shortfalls(dossier, spells[-LATEST_SPELLS:], left_out=len(spells) > LATEST_SPELLS)


def _shortfalls(dossier: Dossier, spells: list[list[Day]], *, left_out: bool = False) -> PrintedTable:
    texts, (hot_inlet, hot_outlet, _, cold_outlet) = dossier.texts, q.TEMPERATURES
    *_, hot_flow = dossier.readings
    wanted = (q.SUPPLY_DEFICIT, cold_outlet, hot_inlet, q.due_hot_inlet(dossier.plant), hot_outlet, hot_flow, q.OUTDOOR)
    shown = [one for one in wanted if any(one.of(day) is not None for spell in spells for day in spell)]

    def mean(quantity: q.Quantity, spell: list[Day]) -> str:
        known = [value for day in spell if (value := quantity.of(day)) is not None]
        return quantity.written(texts, fmean(known) if known else None)

    rows = [
        [_span(texts, spell), texts(f"cause.{spell[0].shortfall_cause}"), *(mean(one, spell) for one in shown)]
        for spell in spells
    ]
    # The pipes' marks alone leave room for the cause.
    brief = {f"quantity.{port}": mark for port, mark in pipe_names(dossier.plant.application).items()}
    brief |= {f"quantity.{key}": texts(f"brief.{key}") for key in ("outdoor", "hot_flow")}
    columns = [texts("quantity.shortfall_cause"), *(one.label(texts.renaming(brief)) for one in shown)]
    note = texts("report.shortfall_means") + (" " + texts("report.earlier_spells") if left_out else "")
    return PrintedTable(texts("report.shortfall_days"), columns, rows, note)


def _known(rows: list[list[str]]) -> list[list[str]]:
    return [row for row in rows if any(cell != UNKNOWN for cell in row[1:])]


def _interval(texts: Texts, quantity: q.Quantity, low: float | None, high: float | None) -> str:
    return UNKNOWN if low is None else f"{quantity.written(texts, low)} … {quantity.written(texts, high)}"


def _span(texts: Texts, days: Sequence[Day]) -> str:
    return " – ".join(dict.fromkeys(texts.day(day.date) for day in (days[0], days[-1]))) if days else UNKNOWN
