"""Sentences about an exchanger's status, shared by the report and the notifications."""

from collections.abc import Mapping

from homeassistant.const import UnitOfTemperature
from homeassistant.core import HomeAssistant
from homeassistant.util.unit_conversion import TemperatureConverter

from ..analysis.plant import Limits
from ..analysis.readings import Channel
from ..analysis.results import Fault, Forecast, Outlook, Reason, ShortfallCause, Status
from ..storage.journal import LoggedCleaning
from .texts import Texts, local_date


def why_clean(texts: Texts, status: Status, limits: Limits) -> list[str]:
    """Give the reasons for the alarm, if it is on."""
    if not status.reasons:
        return []
    held = _held(status, limits)
    reasons = (texts(f"{'held' if reason in held else 'reason'}.{reason}") for reason in status.reasons)
    lines = [texts("sentence.reasons", reasons="; ".join(reasons))]
    if Reason.PRESSURE_DROP in status.reasons and (ratio := worst_pressure_drop_ratio(status)):
        lines.append(texts("sentence.pressure_drop", value=texts.number(ratio, 1)))
    return lines


def _held(status: Status, limits: Limits) -> set[Reason]:
    """Return the reasons whose figure, as it is printed, is not past its limit: only hysteresis keeps them on."""
    estimate, ratio = status.estimate, worst_pressure_drop_ratio(status)
    past = {
        Reason.CLEANLINESS: estimate and round(estimate.cleanliness, 2) < limits.cleanliness,
        Reason.RESISTANCE: estimate and round(estimate.resistance, 5) > limits.resistance,
        Reason.PRESSURE_DROP: ratio and round(ratio, 1) > limits.pressure_drop_ratio,
    }
    return {reason for reason, is_past in past.items() if not is_past}


def worst_pressure_drop_ratio(status: Status) -> float | None:
    """Return the larger of the two sides' ratios."""
    return max(filter(None, (status.hot_pressure_drop_ratio, status.cold_pressure_drop_ratio)), default=None)


def fouling(texts: Texts, status: Status) -> list[str]:
    """Give the cleanliness and the resistance, if they are known."""
    if (estimate := status.estimate) is None:
        return [] if status.at_least is None else [texts("sentence.at_least", value=int(100 * status.at_least))]
    value, low, high = map(texts.percent, (estimate.cleanliness, estimate.low, estimate.high))
    cleanliness = texts("sentence.cleanliness", value=value, low=low, high=high)
    if status.limit is not None:
        cleanliness += " " + texts("sentence.limit", value=texts.percent(status.limit))
    return [cleanliness, texts("sentence.resistance", value=texts.number(estimate.resistance * 1e3, 2))]


def unknown_start(texts: Texts, status: Status) -> list[str]:
    """Own up that the record may have begun on a fouled exchanger, if it may."""
    return [texts("sentence.start_unknown")] if status.reference and status.reference.start_unknown else []


def unconfirmed_cleaning(texts: Texts, status: Status) -> list[str]:
    """Say why a recorded cleaning has changed nothing yet, if it has not."""
    if status.unconfirmed_cleaning is None:
        return []
    return [texts("sentence.unconfirmed_cleaning", date=texts.day(local_date(status.unconfirmed_cleaning)))]


def how_cleaned(texts: Texts, cleaning: LoggedCleaning) -> str:
    """Name a cleaning's method, or else how it is known."""
    return texts(f"cleaning.{cleaning.method or ('detected' if cleaning.detected else 'recorded')}")


def cleaning_record(texts: Texts, cleaning: LoggedCleaning) -> str:
    """Say when and how the exchanger was cleaned."""
    return f"{texts('quantity.cleaning')}: {texts.moment(cleaning.time)}, {how_cleaned(texts, cleaning)}."


def gain(texts: Texts, before: float | None, after: float | None) -> list[str]:
    """Give the cleanliness on each side of a cleaning, if both are known."""
    if before is None or after is None:
        return []
    return [texts("report.gain", before=texts.percent(before), after=texts.percent(after))]


def cold_weather(texts: Texts, status: Status, unit: str = UnitOfTemperature.CELSIUS) -> list[str]:
    """Give the boundary temperature and, if the forecast goes below it, what will be missing."""
    lines = []
    if status.boundary is not None:
        lines.append(texts("sentence.boundary", value=_degrees(texts, status.boundary, unit)))
    if (risk := status.capacity) is not None and risk.at_risk:
        lines.append(texts("sentence.coldest", value=_degrees(texts, risk.coldest, unit)))
        if risk.first_date and risk.shortfall:
            share = texts.percent(max(risk.shortfall, 0.01))
            lines.append(texts("sentence.shortfall", date=texts.day(risk.first_date), value=share))
        lines.append(texts("sentence.cleaning_cures" if risk.cleaning_cures else "sentence.cleaning_no_cure"))
    return lines


def shortfall(texts: Texts, status: Status, unit: str = UnitOfTemperature.CELSIUS) -> list[str]:
    """Say how far the supply is below its setpoint and why, if it is."""
    if (supply := status.supply) is None or not supply.short:
        return []
    lines = [texts("shortfall.deficit", value=texts.number(supply.deficit, 1))]
    if supply.since is not None:
        lines.append(texts("shortfall.since", time=texts.moment(supply.since)))
    actual, expected = supply.hot_inlet, supply.expected_hot_inlet
    if supply.cause is ShortfallCause.PRIMARY_TEMPERATURE and actual is not None and expected is not None:
        value, due = _degrees(texts, actual, unit), _degrees(texts, expected, unit)
        lines.append(texts("shortfall.primary_supply", value=value, expected=due))
    return [*lines, texts(f"shortfall.{supply.cause or 'unknown'}")]


def _degrees(texts: Texts, celsius: float, unit: str) -> str:
    return f"{texts.number(TemperatureConverter.convert(celsius, UnitOfTemperature.CELSIUS, unit))} {unit}"


def due_date(texts: Texts, forecast: Forecast) -> list[str]:
    """Say when the limit will be reached."""
    if forecast.outlook is not Outlook.EXPECTED:
        return [texts(f"sentence.{forecast.outlook}")]
    lines = [texts("sentence.due", date=texts.day(forecast.due))] if forecast.due else []
    if forecast.earliest and forecast.latest:
        earliest, latest = texts.day(forecast.earliest), texts.day(forecast.latest)
        lines.append(texts("sentence.due_between", earliest=earliest, latest=latest))
    elif forecast.earliest:
        lines.append(texts("sentence.due_from", earliest=texts.day(forecast.earliest)))
    return lines


def sensor_faults(hass: HomeAssistant, texts: Texts, status: Status, entities: Mapping[Channel, str]) -> list[str]:
    """Name each faulty sensor, and say what to check."""

    def name(channel: Channel) -> str:
        entity_id = entities.get(channel, channel)
        state = hass.states.get(entity_id)
        sensor = state.name if state else entity_id
        port = texts.phrases.get(f"quantity.{channel}")
        return f"{port} — {sensor}" if port else sensor

    def sentence(fault: Fault) -> str:
        return texts(f"fault.{fault.kind}", sensors=", ".join(map(name, fault.channels)))

    return [sentence(fault) for fault in status.faults]
