"""What the staff can be told about, and in what words."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Final, NamedTuple

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..analysis.plant import Application
from ..analysis.readings import DAY
from ..coordinator import ExchangerCoordinator, ExchangerEntry
from ..present import sentences
from ..present.texts import Texts

# Only measurements clear the alarm, so for this long after a cleaning it is no news that it is still on.
SETTLING_TIME: Final = 5 * DAY
# A record that the readings do not bear out may be a stray press of the button. It only holds back reminders.
REMINDER_PAUSE: Final = 2 * DAY
# No escape works in Markdown, HTML and plain text alike, so look-alikes stand in for their marks.
LOOK_ALIKES: Final = str.maketrans("*_`[]<>&~|\\", "∗ˍʼ［］‹›＆∼∣⧵")


class Topic(StrEnum):
    """A kind of alert."""

    CLEANING_NEEDED = "cleaning_needed"
    CAPACITY_AT_RISK = "capacity_at_risk"
    SENSOR_PROBLEM = "sensor_problem"
    SUPPLY_SHORTFALL = "supply_shortfall"


class Button(NamedTuple):
    """A button under a notice."""

    label: str
    command: str  # what pressing it sends back
    prompt: str  # for where it needs a message of its own


@dataclass(frozen=True, slots=True)
class Notice:
    """A message, in plain text."""

    title: str
    message: str
    # A newer notice with the same tag replaces the older one, where the recipient can do that.
    tag: str
    button: Button | None = None


def inert(text: str) -> str:
    """Return text that shows much the same however it is rendered."""
    return text.translate(LOOK_ALIKES)


def standing_alerts(topic: Topic, coordinator: ExchangerCoordinator) -> frozenset[str] | None:
    """Return a lasting name for each alert that stands now, or None if that is not known."""
    if not coordinator.ready:
        return None
    status = coordinator.data
    if topic is Topic.SENSOR_PROBLEM:
        return frozenset(" ".join((fault.kind, *sorted(fault.channels))) for fault in status.faults)
    if topic is Topic.SUPPLY_SHORTFALL:
        # Another cause calls for another crew, so it is news.
        supply = status.supply
        return None if supply is None else frozenset({f"{topic} {supply.cause or 'unknown'}"} if supply.short else ())
    if topic is Topic.CLEANING_NEEDED:
        raised = status.needs_cleaning
    else:
        raised = None if status.capacity is None else status.capacity.at_risk
    return None if raised is None else frozenset({topic.value} if raised else ())


def just_cleaned(coordinator: ExchangerCoordinator) -> bool:
    """Tell whether the estimate may not have caught up with a cleaning that the readings bear out."""
    since = dt_util.utcnow().timestamp() - SETTLING_TIME
    return coordinator.data.unconfirmed_cleaning is None and any(
        cleaning.time > since for cleaning in coordinator.cleanings()
    )


def awaits_proof(coordinator: ExchangerCoordinator, within: float = SETTLING_TIME) -> bool:
    """Tell whether a cleaning was recorded lately that has shown no gain yet."""
    recorded = coordinator.data.unconfirmed_cleaning
    return recorded is not None and dt_util.utcnow().timestamp() - recorded < within


def describe(hass: HomeAssistant, texts: Texts, entry: ExchangerEntry, topic: Topic) -> str:
    """Return the body of a notice."""
    coordinator, unit = entry.runtime_data.coordinator, hass.config.units.temperature_unit
    status, plant = coordinator.data, coordinator.plant
    if plant.application is Application.HOT_WATER:
        texts = texts.for_hot_water()
    weather, fouling = sentences.cold_weather(texts, status, unit), sentences.fouling(texts, status)
    match topic:
        case Topic.CLEANING_NEEDED:
            lines = sentences.why_clean(texts, status, plant.limits) + fouling + weather
            lines += sentences.unconfirmed_cleaning(texts, status)
        case Topic.CAPACITY_AT_RISK:
            lines = weather + fouling
        case Topic.SENSOR_PROBLEM:
            lines = sentences.sensor_faults(hass, texts, status, coordinator.sources.entities)
        case Topic.SUPPLY_SHORTFALL:
            lines = sentences.shortfall(texts, status, unit) + fouling
    return "\n".join(lines)
