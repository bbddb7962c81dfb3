"""What the staff can be told about, and in what words."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Final

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..analysis.readings import DAY
from ..coordinator import ExchangerCoordinator, ExchangerEntry
from ..present import sentences
from ..present.texts import Texts

# Only measurements clear the alarm, so for this long after a cleaning it is no news that it is still on.
SETTLING_TIME: Final = 5 * DAY


class Topic(StrEnum):
    """A kind of alert."""

    CLEANING_NEEDED = "cleaning_needed"
    CAPACITY_AT_RISK = "capacity_at_risk"
    SENSOR_PROBLEM = "sensor_problem"


@dataclass(frozen=True, slots=True)
class Notice:
    """A message, in plain text."""

    title: str
    message: str
    # A newer notice with the same tag replaces the older one, where the recipient can do that.
    tag: str
    # The label of a button, and the command that pressing it sends back.
    button: tuple[str, str] | None = None


def standing_alerts(topic: Topic, coordinator: ExchangerCoordinator) -> frozenset[str] | None:
    """Return a lasting name for each alert that stands now, or None if that is not known."""
    if not coordinator.ready:
        return None
    status = coordinator.data
    if topic is Topic.SENSOR_PROBLEM:
        return frozenset(" ".join((fault.kind, *sorted(fault.channels))) for fault in status.faults)
    if topic is Topic.CLEANING_NEEDED:
        raised = status.needs_cleaning
    else:
        raised = None if status.capacity is None else status.capacity.at_risk
    return None if raised is None else frozenset({topic.value} if raised else ())


def just_cleaned(coordinator: ExchangerCoordinator) -> bool:
    """Tell whether the estimate may not have caught up with the last cleaning yet."""
    since = dt_util.utcnow().timestamp() - SETTLING_TIME
    return any(cleaning.time > since for cleaning in coordinator.cleanings())


def describe(hass: HomeAssistant, texts: Texts, entry: ExchangerEntry, topic: Topic) -> str:
    """Return the body of a notice."""
    status = entry.runtime_data.coordinator.data
    weather = sentences.cold_weather(texts, status, hass.config.units.temperature_unit)
    match topic:
        case Topic.CLEANING_NEEDED:
            lines = sentences.why_clean(texts, status) + sentences.fouling(texts, status) + weather
        case Topic.CAPACITY_AT_RISK:
            lines = weather + sentences.fouling(texts, status)
        case Topic.SENSOR_PROBLEM:
            lines = sentences.sensor_faults(hass, texts, status, entry.runtime_data.coordinator.sources.entities)
    return "\n".join(lines)
