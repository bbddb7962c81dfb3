"""Counts the hours in a row in which something held."""

from dataclasses import dataclass


@dataclass(slots=True)
class Streak:
    """So many hours, since then."""

    hours: int = 0
    since: float = 0.0

    def count(self, time: float, *, holds: bool) -> None:
        """Add an hour, or start again."""
        if not self.hours:
            self.since = time
        self.hours = self.hours + 1 if holds else 0
