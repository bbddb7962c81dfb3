"""Decides who has yet to hear of an exchanger's alerts, and tells them."""

from dataclasses import dataclass, field

from homeassistant.core import Context, HomeAssistant
from homeassistant.util import dt as dt_util

from ..const import DOMAIN
from ..coordinator import ExchangerEntry
from ..present.texts import Texts, local_date
from .button import cleaned_button
from .delivery import async_deliver
from .ledger import LEDGER
from .topics import Notice, Topic, describe, just_cleaned, standing_alerts


@dataclass(slots=True)
class Dispatch:
    """One round of notices on one topic."""

    hass: HomeAssistant
    context: Context
    texts: Texts
    topic: Topic
    recipients: list[str]
    # The caller counts as one more recipient, who gets its notices in the response.
    caller: str
    remind_after: int  # days; 0: never
    # Send whether or not they have heard, and remember nothing.
    test: bool
    failed: set[str] = field(default_factory=set)

    async def async_tell(self, entry: ExchangerEntry) -> Notice | None:
        """Send an exchanger's notice to those who are due one; return it if the caller is."""
        alerts = standing_alerts(self.topic, entry.runtime_data.coordinator)
        if not alerts or (self.topic is Topic.CLEANING_NEEDED and just_cleaned(entry.runtime_data.coordinator)):
            return None
        ledger, for_caller = self.hass.data[LEDGER], None
        for recipient in (*self.recipients, self.caller):
            told = None if self.test else ledger.last_told(entry.entry_id, self.topic, alerts, recipient)
            if told is not None and not 0 < self.remind_after <= (dt_util.now().date() - local_date(told)).days:
                continue
            notice = self._notice(entry, reminder=told is not None)
            if recipient == self.caller:
                for_caller = notice
            elif not await self._async_deliver(recipient, notice):
                continue
            if not self.test:
                ledger.tell(entry.entry_id, self.topic, alerts, recipient)
        return for_caller

    async def async_tell_all_is_well(self) -> Notice:
        """Show that delivery works when there is nothing to tell."""
        notice = Notice(self.texts("notice.test_title"), self.texts("notice.test"), f"{DOMAIN}_test")
        for recipient in self.recipients:
            await self._async_deliver(recipient, notice)
        return notice

    async def _async_deliver(self, recipient: str, notice: Notice) -> bool:
        # One failure a round is enough: a fleet must not wait out the same time-out again and again.
        if recipient not in self.failed and not await async_deliver(self.hass, recipient, notice, self.context):
            self.failed.add(recipient)
        return recipient not in self.failed

    def _notice(self, entry: ExchangerEntry, *, reminder: bool) -> Notice:
        title = self.texts(f"notice.{self.topic}", name=entry.title)
        return Notice(
            self.texts("notice.reminder", title=title) if reminder else title,
            describe(self.hass, self.texts, entry, self.topic),
            f"{self.topic}_{entry.entry_id}",
            cleaned_button(self.texts, entry) if self.topic is Topic.CLEANING_NEEDED else None,
        )
