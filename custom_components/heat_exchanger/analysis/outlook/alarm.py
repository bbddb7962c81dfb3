"""The alarm: limits with a confirmation time and hysteresis."""

from dataclasses import dataclass, field
from typing import Final

from ..plant import Limits
from ..readings import HOUR
from ..results import Condition, Estimate, Reason

_HYSTERESIS: Final = 0.05  # of cleanliness
PRESSURE_CLEARS_AT: Final = 0.9  # of the limit
# A limit counts as passed only if the exchanger is surely not this much cleaner than it.
_DOUBT: Final = 0.15
_DOUBTED_GAIN: Final = 0.15  # more that it takes to end an alarm while a probe is doubted
LONGEST_CLEARING: Final = 2 * HOUR


def limits_as_cleanliness(limits: Limits, clean_k: float) -> dict[Reason, float]:
    """Return the cleanliness at which each fouling limit is reached."""
    return {Reason.CLEANLINESS: limits.cleanliness, Reason.RESISTANCE: 1 / (1 + clean_k * limits.resistance)}


def clearing_level(limit: float) -> float:
    """Return the cleanliness above which an alarm for this limit ends."""
    return min(limit + _HYSTERESIS, (1 + limit) / 2)


def _passed(estimate: Estimate, limit: float) -> bool:
    return estimate.cleanliness < limit and estimate.high < limit + _DOUBT


def condition(estimate: Estimate, limit: float) -> Condition:
    """Class an estimate. Clean is under half of the resistance at the limit, and surely short of the limit."""
    if _passed(estimate, limit):
        return Condition.FOULED
    half_way = 2 * limit / (1 + limit)
    return Condition.CLEAN if estimate.cleanliness > half_way and estimate.low > limit else Condition.ACCEPTABLE


@dataclass(slots=True)
class Latch:
    """One reason, which changes only after enough evidence in a row."""

    on: bool = False
    contrary: float = 0.0  # seconds of evidence against `on`

    def follow(self, *, passed: bool, recovered: bool, seconds: float, confirmation: float) -> None:
        """Count some evidence."""
        if not (recovered if self.on else passed):
            self.contrary = 0.0 if seconds else self.contrary
            return
        self.contrary += seconds
        if self.contrary >= (min(confirmation, LONGEST_CLEARING) if self.on else confirmation):
            self.on, self.contrary = not self.on, 0.0


@dataclass(slots=True)
class Alarm:
    """The reasons for cleaning that stand."""

    latches: dict[Reason, Latch] = field(default_factory=dict)

    @property
    def reasons(self) -> tuple[Reason, ...]:
        """Return those that are on."""
        return tuple(reason for reason in Reason if reason in self.latches and self.latches[reason].on)

    @property
    def needs_cleaning(self) -> bool | None:
        """Return None until anything has been judged."""
        return bool(self.reasons) if self.latches else None

    def follow_fouling(
        self, estimate: Estimate, limits: Limits, clean_k: float, seconds: float, *, doubted: bool
    ) -> None:
        """Count so many seconds of evidence. With a probe `doubted`, only what is beyond all doubt counts."""
        for reason, limit in limits_as_cleanliness(limits, clean_k).items():
            self.latches.setdefault(reason, Latch()).follow(
                passed=estimate.high < limit if doubted else _passed(estimate, limit),
                recovered=estimate.cleanliness > clearing_level(limit) + _DOUBTED_GAIN * doubted,
                seconds=seconds,
                confirmation=limits.confirmation_time,
            )

    def follow_pressure(self, ratio: float, limits: Limits, seconds: float) -> None:
        """Count so many seconds of evidence for a pressure-drop ratio."""
        self.latches.setdefault(Reason.PRESSURE_DROP, Latch()).follow(
            passed=ratio > limits.pressure_drop_ratio,
            recovered=ratio < PRESSURE_CLEARS_AT * limits.pressure_drop_ratio,
            seconds=seconds,
            confirmation=limits.confirmation_time,
        )
