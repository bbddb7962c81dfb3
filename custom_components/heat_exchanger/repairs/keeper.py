"""Raises a repair for each thing that needs the operator, and withdraws it when that is over."""

from collections.abc import Iterator
from typing import Final

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.translation import async_get_cached_translations

from ..analysis.readings import MINUTE
from ..const import DOMAIN
from ..coordinator import ExchangerCoordinator, ExchangerEntry
from ..present.responses import local_time
from ..settings.datasheet import doubts
from ..settings.fields import WEATHER
from ..sources.health import GRACE
from ..sources.live import Gap
from .issue import Issue, as_text
from .sensors import SOURCE_MISSING, sensor_issues

# A computer without a clock of its own gets the time from the network well within this.
CLOCK_GRACE: Final = 15 * MINUTE


@callback
def async_withdraw_all(hass: HomeAssistant, entry_id: str) -> None:
    """Withdraw every repair of a removed exchanger."""
    for domain, issue_id in list(ir.async_get(hass).issues):
        if domain == DOMAIN and issue_id.startswith(entry_id):
            ir.async_delete_issue(hass, DOMAIN, issue_id)


def _datasheet_issues(hass: HomeAssistant, entry: ExchangerEntry) -> list[Issue]:
    """Tell of stored figures that the forms would refuse, in the forms' own words and the system's language."""
    if not (grave := [doubt for doubt in doubts(entry.options) if doubt.grave]):
        return []
    texts = async_get_cached_translations(hass, hass.config.language, "exceptions", DOMAIN)
    lines = (
        texts.get(f"component.{DOMAIN}.exceptions.{doubt.key}.message", doubt.key).format(**doubt.placeholders)
        for doubt in grave
    )
    placeholders = {"doubts": "\n".join(f"- {as_text(line)}" for line in lines)}
    return [Issue("datasheet_contradictory", "", placeholders, severity=ir.IssueSeverity.ERROR)]


class IssueKeeper:
    """Keeps the repairs of one exchanger in step with its status."""

    def __init__(self, hass: HomeAssistant, entry: ExchangerEntry) -> None:
        """Raise nothing yet."""
        self._hass = hass
        self._entry = entry
        self._history = entry.runtime_data.history
        self._standing: dict[str, Issue] = {}
        self._started = hass.loop.time()
        self._datasheet = _datasheet_issues(hass, entry)  # a change of settings makes a new keeper

    @callback
    def async_update(self) -> None:
        """Raise what is new and withdraw what is over."""
        coordinator = self._entry.runtime_data.coordinator
        issues = (*sensor_issues(coordinator), *self._others(coordinator), *self._datasheet)
        wanted = {self._id(issue): issue for issue in issues}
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
            translation_key=issue.wording or issue.key,
            # Titles are plain text and descriptions are Markdown.
            translation_placeholders={"name": title, "exchanger": as_text(title)} | issue.placeholders,
        )

    def _others(self, coordinator: ExchangerCoordinator) -> Iterator[Issue]:
        clock, weather = self._hass.loop.time(), coordinator.weather.entity_id
        if weather and self._hass.states.get(weather) is None and clock - self._started >= GRACE[Gap.MISSING]:
            yield Issue(SOURCE_MISSING, WEATHER, {"sensor": weather, "sensors": f"- `{weather}`"}, fixable=True)
        if error := self._history.write_error:
            placeholders = {"error": as_text(error), "folder": str(self._history.folder.path)}
            yield Issue("storage_failed", "", placeholders, severity=ir.IssueSeverity.ERROR)
        if failure := self._history.failure:
            yield Issue("recomputation_failed", "", {"error": as_text(failure)}, severity=ir.IssueSeverity.ERROR)
        behind_since, last_hour = coordinator.clock_behind_since, self._history.last_hour
        if behind_since is not None and last_hour is not None and clock - behind_since >= CLOCK_GRACE:
            yield Issue("clock_behind", "", {"last_hour": local_time(last_hour)})
