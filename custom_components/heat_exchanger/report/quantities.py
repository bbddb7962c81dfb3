"""The daily quantities that the page's tables and the spreadsheet's columns show."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import Final

from ..analysis.plant import Plant
from ..analysis.readings import HOUR, PORTS
from ..analysis.results import Day, Operation
from ..present.texts import Texts
from ..settings.display import KW_PER_GCAL_H


@dataclass(frozen=True, slots=True)
class Quantity:
    """A quantity in users' units. Its name is `quantity.<key>` in the texts, and its unit `unit.<unit>`."""

    key: str
    unit: str | None
    digits: int
    scale: float = 1.0
    # How to work it out, where it is not the field of that name.
    derive: Callable[[Day | Operation], float | None] | None = None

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

    def of(self, day: Day | Operation) -> float | None:
        """Return the value in SI, of a day or of the present."""
        if self.derive:
            return self.derive(day)
        value: float | None = getattr(day.ports, self.key, None) if self.key in PORTS else getattr(day, self.key)
        return value if value is not None and math.isfinite(value) else None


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
SUPPLY_DEFICIT: Final = Quantity("supply_deficit", "kelvin", 1)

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


def in_calories(plant: Plant) -> tuple[Quantity, Quantity]:
    """Return the duty in Gcal/h and the primary flow in t/h."""

    def mass_flow(day: Day | Operation) -> float | None:
        if day.hot_flow is None or day.ports is None:
            return None
        return day.hot_flow * plant.exchanger.hot_fluid.density(day.ports.hot_mean)

    return Quantity("duty", "gcal", 4, 1e-3 / KW_PER_GCAL_H), Quantity(
        "hot_flow", "mass_flow", 2, HOUR / 1e3, mass_flow
    )


def due_hot_inlet(plant: Plant) -> Quantity:
    """Return the primary supply that the network's curve promises in a day's weather, where the settings give one."""

    def by_the_curve(day: Day | Operation) -> float | None:
        heating = plant.exchanger.heating
        return heating.hot_inlet(day.outdoor) if heating and heating.network and day.outdoor is not None else None

    return Quantity("due_hot_inlet", "celsius", 1, derive=by_the_curve)


def steady_mean(quantity: Quantity, days: Sequence[Day]) -> float | None:
    """Return the mean over the days' steady hours."""
    known = [(value, day.steady_hours) for day in days if day.steady_hours and (value := quantity.of(day)) is not None]
    return fmean(*zip(*known, strict=True)) if known else None
