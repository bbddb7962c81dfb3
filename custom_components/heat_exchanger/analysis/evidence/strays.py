"""Probes that have left their pipes altogether: hanging in the air, or put back in each other's pockets."""

from dataclasses import dataclass, field
from itertools import combinations
from statistics import median
from typing import Final

from ...thermal.exchange import Ports
from ..readings import HOUR, PORTS
from ..results import Fault, FaultKind
from .streak import Streak

_RECENT: Final = 3 * HOUR
_GROSS: Final = 12.0  # K; smaller slips are the estimator's to find
_LEAST_EXCHANGE: Final = 3.0  # K
_CONFIRMED_HOURS: Final = 3


def exchanged(ports: Ports, *pairs: tuple[int, ...]) -> Ports:
    """Return a reading with pairs of its ports exchanged."""
    order = list(ports)
    for one, other in pairs:
        order[one], order[other] = order[other], order[one]
    return Ports._make(order)


def _own_change(now: Ports, before: Ports, port: int) -> tuple[float, float]:
    """Return how far one port has moved against the others, and the furthest that any of those has moved."""
    others = [now[index] - before[index] for index in range(4) if index != port]
    return now[port] - before[port] - median(others), max(map(abs, others))


def _distance(now: Ports, before: Ports, pair: tuple[int, ...]) -> float:
    return abs(now[pair[0]] - now[pair[1]] - before[pair[0]] + before[pair[1]])


@dataclass(slots=True)
class Strays:
    """Compares each hour with the last one in which the plant was seen to run."""

    ran: tuple[float, Ports] | None = None
    ports: tuple[int, ...] = ()  # one that fell away, or two that changed places
    size: float = 0.0
    streak: Streak = field(default_factory=Streak)

    def follow(self, time: float, ports: Ports, *, runs: bool) -> None:
        """Follow an hour, which by itself looks like running or not."""
        if self.ran and self.ports:
            self.ports = self.ports if self._still_astray(ports, self.ran[1], runs=runs) else ()
        elif self.ran and time - self.ran[0] <= _RECENT:
            self._look(ports, self.ran[1])
        self.streak.count(time, holds=bool(self.ports))
        if runs and not self.ports:
            self.ran = time, ports

    def trust(self) -> None:
        """Take the probes as they now read for right."""
        self.ran, self.ports, self.streak = None, (), Streak()

    def fault(self) -> Fault | None:
        """Return the fault that stands."""
        if self.streak.hours < _CONFIRMED_HOURS:
            return None
        channels = tuple(PORTS[port] for port in self.ports)
        if len(channels) == 1:
            return Fault(FaultKind.SLIPPED, channels, self.streak.since, self.size)
        return Fault(FaultKind.SWAPPED, channels, self.streak.since)

    def _look(self, now: Ports, before: Ports) -> None:
        if max(abs(new - old) for new, old in zip(now, before, strict=True)) < _LEAST_EXCHANGE:
            return
        for pair in combinations(range(4), 2):
            apart = abs(before[pair[0]] - before[pair[1]])
            # The hot inlet goes its own way; the other three move together with the load.
            hot_inlet, *rest = (new - old for new, old in zip(exchanged(now, pair), before, strict=True))
            left = max(max(rest) - min(rest), abs(hot_inlet) / 4, abs(median(rest)) / 2)
            if apart >= _LEAST_EXCHANGE and left < 0.3 + 0.15 * apart:
                self.ports = pair
                return
        for port in range(4):
            own, others = _own_change(now, before, port)
            # A network's supply may well drop that far; but not below its own return.
            if own < -_GROSS and others < 0.2 * -own and (port > 0 or now.hot_drop < 0):
                self.ports, self.size = (port,), own
                return

    def _still_astray(self, now: Ports, before: Ports, *, runs: bool) -> bool:
        confirmed = self.streak.hours >= _CONFIRMED_HOURS
        if len(self.ports) == 2:
            as_read, mended = (_distance(each, before, self.ports) for each in (now, exchanged(now, self.ports)))
            return mended < as_read or (confirmed and not runs)
        own, others = _own_change(now, before, self.ports[0])
        if confirmed:
            return own < self.size / 2 or not runs
        # In a stop the other probes soon follow.
        self.size = min(self.size, own)
        return own < -_GROSS and others < 0.3 * -own
