"""The printable page. Runs in the executor."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import jinja2
from homeassistant.util import dt as dt_util

from ..analysis.results import Day, Outlook
from ..present import sentences
from ..present.texts import UNKNOWN, Texts, local_date
from ..storage.journal import LoggedCleaning
from . import chart
from . import quantities as q
from .comparison import DAYS_COMPARED, Gain, days_around, judge, measured
from .dossier import Dossier, Kind


@dataclass(frozen=True, slots=True)
class PrintedTable:
    """A titled table whose rows start with their label."""

    title: str
    columns: list[str]
    rows: list[list[str]]
    note: str = ""


@dataclass(frozen=True, slots=True)
class Banner:
    """The finding at the top of the page."""

    headline: str
    tone: str  # good, bad or unknown
    lines: list[str]


def write_page(dossier: Dossier, kind: Kind, csv_url: str, nonce: str) -> str:
    """Return the page as HTML."""
    texts, cleanings = dossier.texts, dossier.period_cleanings
    period = [day.date for day in dossier.period_days] + [local_date(cleaning.time) for cleaning in cleanings]
    if kind is Kind.ACCEPTANCE and cleanings:
        verdict, comparison = _acceptance(dossier, cleanings.pop())
        tables = [comparison]
    else:
        # The cleaning may have been deleted since the link was made.
        kind, verdict, tables = Kind.WORK_ORDER, _work_order_verdict(dossier), [_condition(dossier), _readings(dossier)]
    return _template().render(
        t=texts,
        kind=kind,
        name=dossier.name,
        description=_description(dossier),
        period=texts("report.period", start=texts.day(min(period, default=dossier.end)), end=texts.day(dossier.end)),
        made=texts("report.created", time=texts.moment(dossier.made), zone=dt_util.get_default_time_zone()),
        verdict=verdict,
        faults=dossier.faults if dossier.is_current else [],
        tables=tables,
        chart=chart.draw(dossier),
        cleanings=[
            (
                texts.moment(one.time),
                sentences.how_cleaned(texts, one),
                texts.percent(one.before),
                texts.percent(one.after),
                one.note,
            )
            for one in cleanings
        ],
        method=_method(dossier),
        csv_url=csv_url,
        nonce=nonce,
    )


@cache
def _template() -> jinja2.Template:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return environment.get_template("page.html")


def _description(dossier: Dossier) -> str:
    texts, exchanger = dossier.texts, dossier.plant.exchanger
    parts = [texts(f"type.{exchanger.type}"), texts(f"application.{dossier.plant.application}")]
    if exchanger.power:
        parts.append(f"{texts.number(q.DUTY.scaled(exchanger.power))} {texts('unit.power')}")
    if exchanger.surface:
        parts.append(f"{texts.number(exchanger.surface, 1)} {texts('unit.area')}")
    return " · ".join(parts)


def _work_order_verdict(dossier: Dossier) -> Banner:
    texts, status, days = dossier.texts, dossier.status, dossier.period_days
    if dossier.is_current:
        needed = status.needs_cleaning
        lines = sentences.why_clean(texts, status, dossier.plant.limits) or sentences.due_date(texts, status.forecast)
        lines += sentences.fouling(texts, status)[:1] + sentences.cold_weather(texts, status)
    else:
        needed = days[-1].needs_cleaning if days else None
        lines = [texts("report.as_of", date=texts.day(days[-1].date))] if days else []
    if needed is None:
        return Banner(texts("report.no_verdict"), "unknown", lines)
    if needed:
        return Banner(texts("report.needs_cleaning"), "bad", lines)
    if dossier.is_current and status.estimate and status.limit and status.estimate.cleanliness < status.limit:
        return Banner(texts("report.at_limit"), "unknown", lines)
    coming = dossier.is_current and status.forecast.outlook in (Outlook.EXPECTED, Outlook.REACHED)
    return Banner(texts("report.no_cleaning_yet" if coming else "report.no_cleaning"), "good", lines)


def _acceptance(dossier: Dossier, cleaning: LoggedCleaning) -> tuple[Banner, PrintedTable]:
    texts, cleaned, limit = dossier.texts, local_date(cleaning.time), dossier.status.limit
    sides = days_around(dossier.days, cleaned, [local_date(other.time) for other in dossier.cleanings])
    gain = judge(*sides)
    lines = [texts(f"report.gain_{gain}_why")]
    tone = {Gain.CONFIRMED: "good", Gain.UNCERTAIN: "bad", Gain.UNKNOWN: "unknown"}[gain]
    before, after = (q.steady_mean(q.CLEANLINESS, side) for side in sides)
    lines = sentences.gain(texts, before, after) + lines
    if after is not None and limit is not None and after < limit:
        lines.append(texts("report.still_below", value=texts.percent(limit)))
        tone = "bad"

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
        *_known([row(quantity) for quantity in (q.RESISTANCE, q.PHI_RATIO, q.BOUNDARY, *q.EFFECTS, *q.READINGS)]),
    ]
    columns = [texts(f"report.{key}") for key in ("before", "after", "change")]
    record = sentences.cleaning_record(texts, cleaning)
    table = PrintedTable(
        texts("report.comparison", date=texts.day(cleaned)), columns, rows, f"{record} {cleaning.note or ''}"
    )
    return Banner(texts(f"report.gain_{gain}"), tone, lines), table


def _condition(dossier: Dossier) -> PrintedTable:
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


def _readings(dossier: Dossier) -> PrintedTable:
    texts, exchanger, operation = dossier.texts, dossier.plant.exchanger, dossier.status.operation
    recent = [day for day in dossier.period_days if day.steady_hours][-DAYS_COMPARED:]
    no_ports = (None,) * 4
    columns = {
        "now": (*(operation.ports or no_ports), operation.outdoor, operation.duty, operation.hot_flow)
        if dossier.is_current
        else (),
        "recent": tuple(q.steady_mean(quantity, recent) for quantity in q.READINGS),
        "datasheet": (*(exchanger.design or no_ports), None, exchanger.power, None),
    }
    shown = {key: values for key, values in columns.items() if any(value is not None for value in values)}
    rows = [
        [quantity.label(texts), *(quantity.written(texts, values[n]) for values in shown.values())]
        for n, quantity in enumerate(q.READINGS)
    ]
    note = texts("report.means", days=_span(texts, recent)) if recent else ""
    return PrintedTable(texts("report.readings"), [texts(f"report.{key}") for key in shown], _known(rows), note)


def _method(dossier: Dossier) -> list[str]:
    texts, lines = dossier.texts, [dossier.texts(f"method.{dossier.status.method}")]
    if reference := dossier.status.reference:
        lines.append(texts(f"basis.{reference.basis}"))
        if reference.start and reference.end:
            lines.append(texts("report.baseline_days", start=texts.day(reference.start), end=texts.day(reference.end)))
        lines.append(texts("report.clean_k", value=texts.number(reference.clean_k)))
        if reference.clean_k_assumed:
            lines.append(texts("report.clean_k_assumed"))
    return [" ".join(lines), texts("report.uncertainty", value=texts.number(dossier.plant.sensor_accuracy, 2))]


def _known(rows: list[list[str]]) -> list[list[str]]:
    return [row for row in rows if any(cell != UNKNOWN for cell in row[1:])]


def _interval(texts: Texts, quantity: q.Quantity, low: float | None, high: float | None) -> str:
    return UNKNOWN if low is None else f"{quantity.written(texts, low)} … {quantity.written(texts, high)}"


def _span(texts: Texts, days: Sequence[Day]) -> str:
    return " – ".join(dict.fromkeys(texts.day(day.date) for day in (days[0], days[-1]))) if days else UNKNOWN
