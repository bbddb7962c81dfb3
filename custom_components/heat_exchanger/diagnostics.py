"""The diagnostics download: enough to reproduce a verdict, without the operator's notes or address."""

from dataclasses import asdict
from typing import Any, Final

from homeassistant.components.diagnostics import async_redact_data
from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant

from .analysis.readings import Channel
from .analysis.windows import each
from .coordinator import ExchangerCoordinator, ExchangerEntry
from .present.responses import cleaning_json, day_json, event_json, iso_time, rounded, status_json
from .settings.fields import ORGANISATION, SERIAL_NUMBER, SITE

RECENT_DAYS: Final = 400
RECENT_HOURS: Final = 14 * 24


async def async_get_config_entry_diagnostics(hass: HomeAssistant, entry: ExchangerEntry) -> dict[str, Any]:
    """Describe the settings, the sources, the verdict with its grounds, and the recent history."""
    coordinator, history = entry.runtime_data.coordinator, entry.runtime_data.history
    # When the analysis fails, the hours are what it takes to find out why.
    days, windows = [] if history.failure else await history.async_days(), await history.async_hours()
    return {
        "settings": async_redact_data(entry.options, {SITE.key, ORGANISATION.key, SERIAL_NUMBER.key}),
        "sources": {channel.value: _source(coordinator, channel) for channel in coordinator.sources.entities},
        "status": status_json(coordinator.data),
        "cleanings": [async_redact_data(cleaning_json(cleaning), {"note"}) for cleaning in coordinator.cleanings()],
        "events": [event_json(event) for event in coordinator.data.events],
        "logbook": asdict(history.journal.logbook),
        "storage": {
            "hours": len(windows),
            "first_hour": iso_time(float(windows["start"][0])) if len(windows) else None,
            "last_hour": iso_time(history.last_hour),
            "write_error": history.write_error,
            "failure": history.failure,
            "marks": asdict(history.marks),
        },
        "days": [day_json(day) for day in days[-RECENT_DAYS:]],
        "hours": [
            {name: rounded(value, 7) for name, value in window._asdict().items()}
            for window in each(windows[-RECENT_HOURS:])
        ],
    }


def _source(coordinator: ExchangerCoordinator, channel: Channel) -> dict[str, Any]:
    state = coordinator.sources.state(channel)
    return {
        "entity_id": coordinator.sources.entities[channel],
        "state": state.state if state else None,
        "unit": state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) if state else None,
        "last_reported": state.last_reported.isoformat() if state else None,
        "gap": coordinator.sources.gaps.get(channel),
    }
