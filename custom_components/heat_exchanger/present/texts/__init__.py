"""Words for reports and notifications, for which Home Assistant's translation files have no place."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from functools import cache
from pathlib import Path
from typing import Final

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

LANGUAGES: Final = ("en", "ru", "uk")
UNKNOWN: Final = "—"


@dataclass(frozen=True, slots=True)
class Texts:
    """One language's phrases, and its way of writing numbers and dates."""

    language: str
    phrases: Mapping[str, str]

    def __call__(self, key: str, **placeholders: object) -> str:
        """Return the phrase `<section>.<name>`, filled in."""
        return self.phrases[key].format(**placeholders)

    def for_hot_water(self) -> Texts:
        """Return these texts with the secondary pipes named as on hot-water duty."""
        return self.renaming({f"quantity.{port}": self(f"hot_water.{port}") for port in ("cold_inlet", "cold_outlet")})

    def renaming(self, phrases: Mapping[str, str]) -> Texts:
        """Return these texts with some phrases replaced."""
        return Texts(self.language, {**self.phrases, **phrases})

    def number(self, value: float | None, digits: int = 0, *, signed: bool = False) -> str:
        """Write a number for people to read."""
        if value is None:
            return UNKNOWN
        sign = "+" if signed and round(value, digits) else ""
        return f"{value:{sign}z.{digits}f}".replace(".", self("format.decimal_mark")).replace("-", "−")

    def percent(self, fraction: float | None) -> str:
        """Write a fraction as a whole percentage, without the sign."""
        return self.number(None if fraction is None else 100 * fraction)

    def day(self, day: date) -> str:
        """Write a date."""
        return day.strftime(self("format.date"))

    def moment(self, time: float) -> str:
        """Write an epoch time as the local date and time."""
        local = dt_util.as_local(dt_util.utc_from_timestamp(time))
        return f"{self.day(local)} {local:%H:%M}"


def local_date(time: float) -> date:
    """Return the local date of an epoch time."""
    return dt_util.as_local(dt_util.utc_from_timestamp(time)).date()


def supported_language(hass: HomeAssistant, tag: str | None = None) -> str:
    """Return the language to write in for a tag such as `ru-RU`; no tag means the system's."""
    language = (tag or hass.config.language).lower().partition("-")[0]
    return language if language in LANGUAGES else "en"


@cache
def load_texts(language: str) -> Texts:
    """Read one language from disk."""
    sections = json.loads(Path(__file__).with_name(f"{language}.json").read_text(encoding="utf-8"))
    return Texts(language, {f"{name}.{key}": text for name, texts in sections.items() for key, text in texts.items()})


async def async_get_texts(hass: HomeAssistant, tag: str | None = None) -> Texts:
    """Return the texts for a language tag."""
    return await hass.async_add_executor_job(load_texts, supported_language(hass, tag))
