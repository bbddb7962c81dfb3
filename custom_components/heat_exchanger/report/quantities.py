"""The daily quantities that the page's tables and the spreadsheet's columns show."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import Final

from ..analysis.readings import HOUR, PORTS
from ..analysis.results import Day
from ..present.texts import Texts


@dataclass(frozen=True, slots=True)
class Quantity:
    """A quantity in users' units. Its name is `quantity.<key>` in the texts, and its unit `unit.<unit>`."""

    key: str
    unit: str | None
    digits: int
    scale: float = 1.0

    def label(self, texts: Texts) -> str:
        """Return the name with the unit."""
        name = texts(f"quantity.{self.key}")
        return f"{name}, {texts(f'unit.{self.unit}')}" if self.unit else name

    def scaled(self, value: float | None) -> float | None:
        """Convert from SI."""
        return None if value is None else value * self.scale

    def written(self, texts: Texts, value: float | None, *, signed: bool = False) -> str:
        """Write an SI value for people to read."""
        return texts.number(self.scaled(value), self.digits, signed=signed)

    def of(self, day: Day) -> float | None:
        """Return a day's value in SI."""
        value: float | None = getattr(day.ports, self.key, None) if self.key in PORTS else getattr(day, self.key)
        return value


CLEANLINESS: Final = Quantity("cleanliness", "percent", 1, 100)
LOW: Final = Quantity("low", "percent", 1, 100)
HIGH: Final = Quantity("high", "percent", 1, 100)
RESISTANCE: Final = Quantity("resistance", "resistance", 3, 1e3)
K: Final = Quantity("k", "k", 0)
PHI_RATIO: Final = Quantity("phi_ratio", None, 2)
BOUNDARY: Final = Quantity("boundary", "celsius", 1)
TEMPERATURES: Final = tuple(Quantity(port.value, "celsius", 1) for port in PORTS)
OUTDOOR: Final = Quantity("outdoor", "celsius", 1)
DUTY: Final = Quantity("duty", "power", 1, 1e-3)
HOT_FLOW: Final = Quantity("hot_flow", "flow", 2, HOUR)
EXCESS_RETURN: Final = Quantity("excess_return", "kelvin", 1)
EXTRA_HOT_FLOW: Final = Quantity("extra_hot_flow", "percent", 0, 100)
PRESSURE_DROP_RATIO: Final = Quantity("pressure_drop_ratio", None, 2)

READINGS: Final = (*TEMPERATURES, OUTDOOR, DUTY, HOT_FLOW)
EFFECTS: Final = (EXCESS_RETURN, EXTRA_HOT_FLOW, PRESSURE_DROP_RATIO)
DAILY: Final = (
    CLEANLINESS,
    LOW,
    HIGH,
    RESISTANCE,
    PHI_RATIO,
    BOUNDARY,
    *READINGS,
    *EFFECTS,
    Quantity("running_hours", "hours", 1),
    Quantity("steady_hours", "hours", 1),
)


def steady_mean(quantity: Quantity, days: Sequence[Day]) -> float | None:
    """Return the mean over the days' steady hours."""
    known = [(value, day.steady_hours) for day in days if day.steady_hours and (value := quantity.of(day)) is not None]
    return fmean(*zip(*known, strict=True)) if known else None
