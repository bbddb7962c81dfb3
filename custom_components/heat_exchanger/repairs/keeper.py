"""Raises a repair for each thing that needs the operator, and withdraws it when that is over."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Final

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..analysis.readings import MINUTE, PORTS, Channel
from ..analysis.results import Fault, FaultKind
from ..const import DOMAIN
from ..coordinator import ExchangerCoordinator, ExchangerEntry
from ..flows.bindings import NO_VALUE, PIPES
from ..present.responses import local_time
from ..settings.fields import WEATHER
from ..sources.health import GRACE
from ..sources.live import Gap

SOURCE_MISSING: Final = "source_missing"
UNKNOWN_UNIT: Final = "unknown_unit"
VOUCHABLE: Final = (f"sensor_{FaultKind.SLIPPED}", f"sensor_{FaultKind.METER_SCALE}")
# A computer without a clock of its own gets the time from the network well within this.
CLOCK_GRACE: Final = 15 * MINUTE


@dataclass(frozen=True, slots=True)
class Issue:
    """A repair, whose text is `issues.<key>`."""

    key: str
    subject: str = ""  # the input or file that it is about
    placeholders: dict[str, str] = field(default_factory=dict)
    fixable: bool = False
    severity: ir.IssueSeverity = ir.IssueSeverity.WARNING


def as_text(text: str) -> str:
    """Keep a name from being read as Markdown or HTML."""
    return re.sub(r"[!#&*<>\[\\\]_`|~]", r"\\\g<0>", " ".join(text.split()))


@callback
def async_withdraw_all(hass: HomeAssistant, entry_id: str) -> None:
    """Withdraw every repair of a removed exchanger."""
    for domain, issue_id in list(ir.async_get(hass).issues):
        if domain == DOMAIN and issue_id.startswith(entry_id):
            ir.async_delete_issue(hass, DOMAIN, issue_id)


class IssueKeeper:
    """Keeps the repairs of one exchanger in step with its status."""

    def __init__(self, hass: HomeAssistant, entry: ExchangerEntry) -> None:
        """Raise nothing yet."""
        self._hass = hass
        self._entry = entry
        self._history = entry.runtime_data.history
        self._standing: dict[str, Issue] = {}
        self._started = hass.loop.time()

    @callback
    def async_update(self) -> None:
        """Raise what is new and withdraw what is over."""
        coordinator = self._entry.runtime_data.coordinator
        wanted = {self._id(issue): issue for issue in (*self._sensor_issues(coordinator), *self._others(coordinator))}
        for issue_id in self._standing.keys() - wanted.keys():
            ir.async_delete_issue(self._hass, DOMAIN, issue_id)
        for issue_id, issue in wanted.items():
            if issue != self._standing.get(issue_id):
                self._raise(issue)
        self._standing = wanted
        # A file is kept aside once, so its repair stays until the operator has read it.
        while self._history.folder.kept_aside:
            kept = self._history.folder.kept_aside.pop()
            paths = {"original": str(kept.original), "copy": str(kept.copy)}
            issue = Issue(f"storage_{kept.cause}", kept.copy.name, paths, True, ir.IssueSeverity.ERROR)
            self._raise(issue, persistent=True)

    @callback
    def async_withdraw(self) -> None:
        """Withdraw the repairs that only a running exchanger can clear."""
        for issue_id in self._standing:
            ir.async_delete_issue(self._hass, DOMAIN, issue_id)

    def _id(self, issue: Issue) -> str:
        return "_".join(filter(None, (self._entry.entry_id, issue.key, issue.subject)))

    def _raise(self, issue: Issue, *, persistent: bool = False) -> None:
        title = self._entry.title
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            self._id(issue),
            data={"entry_id": self._entry.entry_id, "key": issue.key, "subject": issue.subject},
            is_fixable=issue.fixable,
            is_persistent=persistent,
            severity=issue.severity,
            translation_key=issue.key,
            # Titles are plain text and descriptions are Markdown.
            translation_placeholders={"name": title, "exchanger": as_text(title)} | issue.placeholders,
        )

    def _sensor_issues(self, coordinator: ExchangerCoordinator) -> Iterator[Issue]:
        gaps = coordinator.health.gaps
        for channel, gap in gaps.items():
            if gap is Gap.MISSING:
                yield Issue(SOURCE_MISSING, channel, self._named([channel]), True, ir.IssueSeverity.ERROR)
            elif gap is Gap.UNKNOWN_UNIT and (state := coordinator.sources.state(channel)):
                unit = {"unit": as_text(str(state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) or NO_VALUE))}
                yield Issue(UNKNOWN_UNIT, channel, self._named([channel]) | unit, True, ir.IssueSeverity.ERROR)
        # Sensors that share a gateway go offline together, and one repair is enough for that.
        if offline := [channel for channel, gap in gaps.items() if gap is Gap.OFFLINE]:
            yield Issue("source_offline", "", self._named(offline))
        for fault in coordinator.data.faults:
            if not (fault.kind is FaultKind.DEAD and fault.channels[0] in gaps):
                yield self._fault_issue(fault)

    def _fault_issue(self, fault: Fault) -> Issue:
        placeholders = self._named(fault.channels) | {"since": local_time(fault.since)}
        if fault.size is not None:
            size = abs(fault.size)
            placeholders["size"] = f"{size * 100:.0f}" if fault.kind is FaultKind.HEAT_BALANCE else f"{size:.1f}"
        # A slip of no known size is one that makes the readings impossible, and nobody can vouch for those.
        key = "sensor_crossed" if fault.kind is FaultKind.SLIPPED and fault.size is None else f"sensor_{fault.kind}"
        return Issue(key, "_".join(fault.channels), placeholders, fixable=fault.vouchable)

    def _others(self, coordinator: ExchangerCoordinator) -> Iterator[Issue]:
        clock, weather = self._hass.loop.time(), coordinator.weather.entity_id
        if weather and self._hass.states.get(weather) is None and clock - self._started >= GRACE[Gap.MISSING]:
            yield Issue(SOURCE_MISSING, WEATHER, {"sensor": weather, "sensors": f"- `{weather}`"}, fixable=True)
        if error := self._history.write_error:
            placeholders = {"error": as_text(error), "folder": str(self._history.folder.path)}
            yield Issue("storage_failed", "", placeholders, severity=ir.IssueSeverity.ERROR)
        behind_since, last_hour = coordinator.clock_behind_since, self._history.last_hour
        if behind_since is not None and last_hour is not None and clock - behind_since >= CLOCK_GRACE:
            yield Issue("clock_behind", "", {"last_hour": local_time(last_hour)})

    def _named(self, channels: Sequence[Channel]) -> dict[str, str]:
        """Name sensors for a title, and list them for a description."""
        sources, names, lines = self._entry.runtime_data.coordinator.sources, [], []
        for channel in channels:
            for entity_id in sources.behind([channel]):
                state = self._hass.states.get(entity_id)
                names.append(state.name if state else entity_id)
                pipe = f"**{PIPES[channel]}**: " if channel in PORTS else ""
                lines.append(f"- {pipe}{as_text(state.name)} (`{entity_id}`)" if state else f"- {pipe}`{entity_id}`")
        return {"sensor": ", ".join(names), "sensors": "\n".join(lines)}
