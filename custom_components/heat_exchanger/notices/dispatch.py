"""Decides who has yet to hear of the exchangers' alerts, and tells them."""

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass, field

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import Context, HomeAssistant
from homeassistant.util import dt as dt_util

from ..const import DOMAIN
from ..coordinator import ExchangerEntry
from ..present.texts import Texts, local_date
from .button import cleaned_button
from .delivery import Recipient, async_deliver
from .ledger import LEDGER
from .topics import REMINDER_PAUSE, Notice, Topic, awaits_proof, describe, just_cleaned, standing_alerts


@dataclass(slots=True)
class Dispatch:
    """One round of notices on one topic. Recipients are served side by side, so none waits for another."""

    hass: HomeAssistant
    context: Context
    texts: Texts
    topic: Topic
    recipients: list[Recipient]
    # The caller counts as one more recipient, who gets its notices in the response.
    caller: str
    remind_after: int  # days; 0: never
    # Send whether or not they have heard, and remember nothing.
    test: bool
    failed: set[Recipient] = field(default_factory=set)

    async def async_tell(self, entries: Sequence[ExchangerEntry]) -> list[tuple[ExchangerEntry, Notice]]:
        """Send the notices that are due, and return those that the caller is due."""
        await asyncio.gather(*(self._async_serve(recipient, entries) for recipient in self.recipients))
        for_caller = []
        for entry in entries:
            if due := self._due(entry, (self.caller,)):
                self._note_told(entry, due[0], self.caller)
                for_caller.append((entry, due[1]))
        return for_caller

    async def async_tell_all_is_well(self) -> Notice:
        """Show that delivery works when there is nothing to tell."""
        notice = Notice(self.texts("notice.test_title"), self.texts("notice.test"), f"{DOMAIN}_test")
        await asyncio.gather(*(self._async_deliver(recipient, notice) for recipient in self.recipients))
        return notice

    async def _async_serve(self, recipient: Recipient, entries: Sequence[ExchangerEntry]) -> None:
        keys = recipient.keys
        async with self.hass.data[LEDGER].turn(self.topic, keys[0]):
            for entry in entries:
                if due := self._due(entry, keys):
                    # One failure a round is enough: a fleet must not wait out the same time-out again and again.
                    if not await self._async_deliver(recipient, due[1]):
                        return
                    self._note_told(entry, due[0], keys[0])

    async def _async_deliver(self, recipient: Recipient, notice: Notice) -> bool:
        if not (sent := await async_deliver(self.hass, recipient, notice, self.context)):
            self.failed.add(recipient)
        return sent

    def _due(self, entry: ExchangerEntry, keys: tuple[str, ...]) -> tuple[frozenset[str], Notice] | None:
        """Return the standing alerts with their notice, if a recipient should get it now."""
        # Sending takes time, in which an exchanger may be unloaded.
        if entry.state is not ConfigEntryState.LOADED:
            return None
        coordinator, cleaning = entry.runtime_data.coordinator, self.topic is Topic.CLEANING_NEEDED
        if not (alerts := standing_alerts(self.topic, coordinator)) or (cleaning and just_cleaned(coordinator)):
            return None
        told = None if self.test else self.hass.data[LEDGER].last_told(entry.entry_id, self.topic, alerts, keys)
        if told is not None:
            overdue = 0 < self.remind_after <= (dt_util.now().date() - local_date(told)).days
            if not overdue or (cleaning and awaits_proof(coordinator, REMINDER_PAUSE)):
                return None
        title = self.texts(f"notice.{self.topic}", name=entry.title)
        return alerts, Notice(
            title if told is None else self.texts("notice.reminder", title=title),
            describe(self.hass, self.texts, entry, self.topic),
            f"{self.topic}_{entry.entry_id}",
            cleaned_button(self.texts, entry) if cleaning else None,
        )

    def _note_told(self, entry: ExchangerEntry, alerts: frozenset[str], key: str) -> None:
        if not self.test:
            self.hass.data[LEDGER].tell(entry.entry_id, self.topic, alerts, key)
