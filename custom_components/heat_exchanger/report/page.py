"""The printable page. Runs in the executor."""

from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Final

import jinja2
from homeassistant.util import dt as dt_util

from ..analysis.plant import Method
from ..analysis.results import Basis, FlowSource
from ..present import sentences
from ..present.texts import local_date
from ..storage.journal import LoggedCleaning
from . import chart, tables, verdict
from .comparison import days_around
from .dossier import Dossier, Kind

# What is left blank to be written in, and then who signs.
_FOOTERS: Final = {
    Kind.WORK_ORDER: ("report.work", "report.issued_by", "report.received_by"),
    Kind.ACCEPTANCE: ("report.remarks", "report.contractor", "report.customer"),
    Kind.SHORTFALL: ("report.remarks", "report.compiled_by", "report.supplier"),
}


@dataclass(frozen=True, slots=True)
class Body:
    """What differs between the kinds of page."""

    kind: Kind
    banners: list[verdict.Banner]
    side_by_side: list[tables.PrintedTable] = field(default_factory=list)
    shortfalls: tables.PrintedTable | None = None
    cleanings: list[LoggedCleaning] = field(default_factory=list)


def write_page(dossier: Dossier, kind: Kind, csv_url: str, nonce: str) -> str:
    """Return the page as HTML."""
    texts, body = dossier.texts, _body(dossier, kind)
    period = [day.date for day in dossier.period_days] + [local_date(one.time) for one in dossier.period_cleanings]
    return _template().render(
        t=texts,
        body=body,
        name=dossier.name,
        description=_description(dossier),
        nameplate=dossier.nameplate,
        period=texts("report.period", start=texts.day(min(period, default=dossier.end)), end=texts.day(dossier.end)),
        made=texts("report.created", time=texts.moment(dossier.made), zone=dt_util.get_default_time_zone()),
        faults=dossier.faults if dossier.is_current else [],
        chart=chart.draw(dossier),
        cleanings=[
            (
                texts.moment(one.time),
                sentences.how_cleaned(texts, one),
                texts.percent(one.before),
                texts.percent(one.after),
                one.note,
            )
            for one in body.cleanings
        ],
        method=_method(dossier, body.kind),
        footer=_FOOTERS[body.kind],
        csv_url=csv_url,
        nonce=nonce,
    )


def _body(dossier: Dossier, kind: Kind) -> Body:
    cleanings = dossier.period_cleanings
    if kind is Kind.SHORTFALL:
        return Body(kind, [verdict.days_short(dossier)], shortfalls=tables.shortfall_days(dossier))
    # The cleaning may have been deleted since the link was made.
    if kind is Kind.ACCEPTANCE and cleanings:
        *earlier, last = cleanings
        sides = days_around(dossier.days, local_date(last.time), [local_date(one.time) for one in dossier.cleanings])
        banner = verdict.gain_from_cleaning(dossier, *sides)
        return Body(kind, [banner], [tables.comparison(dossier, last, sides)], cleanings=earlier)
    return Body(
        Kind.WORK_ORDER,
        [verdict.need_for_cleaning(dossier), *verdict.present_shortfall(dossier)],
        [tables.condition(dossier), tables.readings(dossier)],
        tables.shortfall_spells(dossier),
        cleanings,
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
    texts, plant = dossier.texts, dossier.plant
    exchanger, (*_, duty, _) = plant.exchanger, dossier.readings
    parts = [texts(f"type.{exchanger.type}"), texts(f"application.{plant.application}")]
    if exchanger.power:
        parts.append(f"{duty.written(texts, exchanger.power)} {texts(f'unit.{duty.unit}')}")
    if exchanger.surface:
        parts.append(f"{texts.number(exchanger.surface, 1)} {texts('unit.area')}")
    if plant.parallel_units > 1:
        parts.append(texts("report.parallel_units", count=plant.parallel_units))
    return " · ".join(parts)


def _method(dossier: Dossier, kind: Kind) -> list[str]:
    texts, status, plant = dossier.texts, dossier.status, dossier.plant
    lines = [texts(f"method.{status.method}")]
    if status.method is Method.RESISTANCE and status.flow_source is not FlowSource.NONE:
        lines.append(texts(f"flow_source.{status.flow_source}"))
    if reference := status.reference:
        lines.append(texts(f"basis.{reference.basis}"))
        taken_as_found = reference.basis in (Basis.FIRST_DAYS, Basis.BEST_PERFORMANCE)
        if taken_as_found and not (reference.start_unknown or plant.clean_start):
            lines.append(texts("report.old_deposits"))
        if reference.start and reference.end:
            lines.append(texts("report.baseline_days", start=texts.day(reference.start), end=texts.day(reference.end)))
        lines.append(texts("report.clean_k", value=texts.number(reference.clean_k)))
        if reference.clean_k_assumed:
            lines.append(texts("report.clean_k_assumed"))
    doubt = [texts("report.uncertainty", value=texts.number(plant.sensor_accuracy, 2))]
    if kind is not Kind.WORK_ORDER:  # whose verdict says it
        doubt += sentences.unknown_start(texts, status)
    elif status.additions:
        doubt.append(
            texts("report.additions", additions="; ".join(texts(f"addition.{one}") for one in status.additions))
        )
    paragraphs = [" ".join(lines), " ".join(doubt)]
    return [texts("method.shortfall"), *paragraphs] if kind is Kind.SHORTFALL else paragraphs
