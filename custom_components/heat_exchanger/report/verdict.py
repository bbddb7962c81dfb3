"""The findings at the top of the page."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from ..analysis.results import Day, Outlook, Status
from ..present import sentences
from . import quantities as q
from .comparison import Gain, judge
from .dossier import Dossier

type Tone = Literal["good", "bad", "unknown"]


@dataclass(frozen=True, slots=True)
class Banner:
    """A finding."""

    headline: str
    tone: Tone
    lines: list[str]


def need_for_cleaning(dossier: Dossier) -> Banner:
    """Say whether to clean: now, or as it stood at the end of a past period."""
    texts, status, days = dossier.texts, dossier.status, dossier.period_days
    if dossier.is_current:
        lines = sentences.why_clean(texts, status, dossier.plant.limits)
        if not lines and status.at_least is None:
            lines = sentences.due_date(texts, status.forecast)
        lines += sentences.fouling(texts, status)[:1] + sentences.unknown_start(texts, status)
        lines += [texts("sentence.misfit")] * status.misfit
        lines += sentences.unconfirmed_cleaning(texts, status) + sentences.cold_weather(texts, status)
        headline, tone = _present_headline(status)
    else:
        lines = [texts("report.as_of", date=texts.day(days[-1].date))] if days else []
        headline, tone = _past_headline(days[-1] if days else None)
    return Banner(texts(headline), tone, lines)


def _present_headline(status: Status) -> tuple[str, Tone]:
    estimate, limit = status.estimate, status.limit
    if status.needs_cleaning:
        return "report.needs_cleaning", "bad"
    if status.at_least is not None:
        return "report.unmeasurable", "unknown"
    if status.needs_cleaning is None or estimate is None:
        return "report.no_verdict", "unknown"
    if limit and estimate.cleanliness < limit:
        return "report.at_limit", "unknown"
    if limit and estimate.low < limit and status.reference and status.reference.start_unknown:
        return "report.not_ruled_out", "unknown"
    coming = status.forecast.outlook in (Outlook.EXPECTED, Outlook.REACHED)
    return "report.no_cleaning_yet" if coming else "report.no_cleaning", "good"


def _past_headline(day: Day | None) -> tuple[str, Tone]:
    if day and day.needs_cleaning:
        return "report.needs_cleaning", "bad"
    if day is None or day.needs_cleaning is None or day.cleanliness is None:
        return "report.no_verdict", "unknown"
    return "report.no_cleaning", "good"


def gain_from_cleaning(dossier: Dossier, before: Sequence[Day], after: Sequence[Day]) -> Banner:
    """Say whether the readings bear a cleaning out."""
    texts, limit, gain = dossier.texts, dossier.status.limit, judge(before, after)
    old, new = q.steady_mean(q.CLEANLINESS, before), q.steady_mean(q.CLEANLINESS, after)
    lines = [*sentences.gain(texts, old, new), texts(f"report.gain_{gain}_why")]
    tones: dict[Gain, Tone] = {Gain.CONFIRMED: "good", Gain.UNCERTAIN: "bad", Gain.UNKNOWN: "unknown"}
    tone = tones[gain]
    if new is not None and limit is not None and new < limit:
        lines.append(texts("report.still_below", value=texts.percent(limit)))
        tone = "bad"
    return Banner(texts(f"report.gain_{gain}"), tone, lines)


def present_shortfall(dossier: Dossier) -> list[Banner]:
    """Say why the supply is short, if it is now."""
    lines = sentences.shortfall(dossier.texts, dossier.status) if dossier.is_current else []
    return [Banner(dossier.texts("report.short_now"), "bad", lines)] if lines else []


def days_short(dossier: Dossier) -> Banner:
    """Count the period's days of shortfall by their cause."""
    texts, days = dossier.texts, dossier.period_days
    causes = [day.shortfall_cause for day in days if day.shortfall_cause]
    if causes:
        lines = [f"{texts(f'cause.{cause}')}: {causes.count(cause)}." for cause in dict.fromkeys(causes)]
        return Banner(texts("report.days_short", count=len(causes)), "bad", lines)
    if dossier.status.supply is None and all(day.supply_deficit is None for day in days):
        return Banner(texts("report.shortfall_unknown"), "unknown", [texts("report.shortfall_unknown_why")])
    return Banner(texts("report.no_days_short"), "unknown", [])
