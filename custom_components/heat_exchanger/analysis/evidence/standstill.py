"""Tells a stop from temperatures alone. Standing pipes stay warm for hours, and can look like a working plant."""

from dataclasses import dataclass
from typing import Final

from ...thermal.exchange import Ports, phi
from ..plant import Application, Plant
from ..readings import HOUR
from .regime import PINCH, opened, same_shape

_ROOM: Final = 30.0  # °C; no colder supply heats anything
_AMBIENT: Final = 20.0
# Shares of its lead over the room that the hot inlet loses in an hour. A weather curve is slower than either.
_FALLS_AWAY: Final = 0.06
_KEEPS_FALLING: Final = 0.035
_LEAST_SPAN: Final = 0.4  # of the usual one
_HIGHEST_PHI: Final = {Application.HEATING: 6.0, Application.HOT_WATER: 15.0}
_RETURN_COOLED: Final = 1.5  # K
_RESHAPED: Final = 1.25
_RATIO_GROWN: Final = 1.5
_NIGHT: Final = 14 * HOUR  # by when a return that stands has cooled to the room
_MEMORY_HOURS: Final = 12
# What lasts longer is a new way of running, such as a slower pump.
_LONGEST_STOP: Final = 36 * HOUR


@dataclass(slots=True)
class Standstill:
    """Compares each hour with the last, and with how the plant ran lately."""

    previous: tuple[float, Ports] | None = None
    coasting: bool = False
    usual: Ports | None = None
    last_ran: float = 0.0

    def seems_so(self, time: float, ports: Ports, plant: Plant, *, sound: bool) -> bool:
        """Tell whether a reading comes from a plant that stands. One that is not sound may have its probes swapped."""
        application = plant.application
        if application is Application.COOLING:
            return False
        if max(ports) < _ROOM or self._coasts(time, ports):
            return True
        # Still water settles into layers, so that the two upper probes agree, and the two lower ones.
        if sound and phi(opened(ports, PINCH)) > max(_HIGHEST_PHI[application], 2 * (plant.exchanger.design_phi or 0)):
            return True
        if (usual := self.usual) is None or not sound or time - self.last_ran >= _LONGEST_STOP:
            return False
        if ports.span < _LEAST_SPAN * usual.span and ports.hot_inlet < (usual.hot_inlet + _ROOM) / 2:
            return True
        # With its pump off, the secondary return cools while the supply next to the exchanger stays hot.
        return (
            application is Application.HEATING
            and ports.cold_inlet < usual.cold_inlet - _RETURN_COOLED
            and (time - self.last_ran < _NIGHT or ports.cold_inlet < _ROOM)
            and abs(ports.hot_outlet - usual.hot_outlet) > (usual.cold_inlet - ports.cold_inlet) / 3
            and ports.cold_rise * usual.hot_drop > _RATIO_GROWN * usual.cold_rise * ports.hot_drop
        )

    def follow(self, time: float, ports: Ports, *, ran: bool) -> None:
        """Note an hour, and whether it was taken as evidence."""
        self.coasting = not ran and self._coasts(time, ports)
        self.previous = time, ports
        if ran:
            usual = self.usual if self.usual and time - self.last_ran < _NIGHT else ports
            self.usual = Ports._make(old + (new - old) / _MEMORY_HOURS for old, new in zip(usual, ports, strict=True))
            self.last_ran = time

    def _coasts(self, time: float, ports: Ports) -> bool:
        """Tell whether the hot inlet fell away, and both inlets have been falling since."""
        if self.previous is None or time - self.previous[0] > 2 * HOUR:
            return False
        before = self.previous[1]
        fall = before.hot_inlet - ports.hot_inlet
        # Mains water warms up in a standing pipe, so it is the colder inlet's drift that counts, not its sign.
        drifting = ports.cold_inlet < before.cold_inlet or ports.cold_inlet < _ROOM
        share = fall / max(abs(ports.hot_inlet - _AMBIENT), 1.0)
        if self.usual and not same_shape(ports, self.usual, _RESHAPED):
            # Following the weather keeps the shape of the readings, so with the shape gone a slower fall will do.
            return drifting and share > (0.002 if self.coasting else _KEEPS_FALLING)
        return drifting and share > (_KEEPS_FALLING if self.coasting else _FALLS_AWAY)
