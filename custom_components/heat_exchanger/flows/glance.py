"""What the entities chosen in a form read at this moment, and what follows from that one reading."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Final

from homeassistant.const import UnitOfTemperature
from homeassistant.core import HomeAssistant

from ..analysis.plant import Application
from ..analysis.readings import PORTS, Channel
from ..present.pipes import pipe_names
from ..settings import fields
from ..settings.build import build_exchanger
from ..settings.field import Settings, value_of
from ..sources.live import LiveSources
from ..sources.units import MASS_FLOW_OF
from ..thermal.diagnosis import Reading, diagnose
from ..thermal.exchange import Ports, phi
from ..thermal.fluids import WATER
from ..thermal.performance import described_unit
from ..thermal.problem import InputError
from .bindings import NO_VALUE

# Sound probes on a pinched exchanger read this far the wrong way round, in K.
_CROSSING: Final = 2.5
# Below this spread of the temperatures, in K, nothing is flowing and their order means nothing.
_STOPPED_SPREAD: Final = 8.0
_WARMER_THAN: Final = (
    (Channel.HOT_INLET, Channel.HOT_OUTLET),
    (Channel.HOT_INLET, Channel.COLD_OUTLET),
    (Channel.HOT_OUTLET, Channel.COLD_INLET),
    (Channel.COLD_OUTLET, Channel.COLD_INLET),
    (Channel.COLD_OUTLET, Channel.CIRCULATION_TEMPERATURE),
    (Channel.CIRCULATION_TEMPERATURE, Channel.COLD_INLET),
)
_PROBES: Final = (*PORTS, Channel.CIRCULATION_TEMPERATURE)


def looks_running(values: Mapping[Channel, float]) -> bool:
    """Tell whether the temperatures are far enough apart for heat to be flowing."""
    known = [values[probe] for probe in _PROBES if probe in values]
    return bool(known) and max(known) - min(known) >= _STOPPED_SPREAD and values.get(Channel.RUNNING) != 0


def crossings(values: Mapping[Channel, float]) -> list[tuple[Channel, Channel]]:
    """Return each pair of probes of which the first should read warmer on a running plant, and does not."""
    pairs = [pair for pair in _WARMER_THAN if all(probe in values for probe in pair)] if looks_running(values) else []
    return [(warmer, colder) for warmer, colder in pairs if values[colder] - values[warmer] > _CROSSING]


class Glance:
    """One reading of the bound inputs."""

    def __init__(self, hass: HomeAssistant, settings: Settings) -> None:
        """Read them."""
        self._units, self._settings = hass.config.units, settings
        sources = LiveSources(hass, settings)
        sources.sample()
        self._values = sources.values
        self.pipes = pipe_names(Application(value_of(settings, fields.APPLICATION)))

    @property
    def misordered(self) -> str:
        """Return the pairs of pipes, such as "T2 > T1", that read the wrong way round."""
        pairs = [pair for pair in crossings(self._values) if all(probe in self.pipes for probe in pair)]
        return ", ".join(f"{self.pipes[colder]} > {self.pipes[warmer]}" for warmer, colder in pairs)

    @property
    def ports(self) -> Ports | None:
        """Return the exchanger's own four temperatures, if it is running and they are known."""
        now = self._values
        if not looks_running(now) or not all(port in now for port in PORTS):
            return None
        ports = Ports(*(now[port] for port in PORTS))
        if not self._settings.get(Channel.CIRCULATION_TEMPERATURE):
            return ports
        loop, drawn, circulated = (now.get(channel) for channel in fields.LOOP_INPUTS)
        if loop is None or drawn is None or circulated is None or drawn + circulated <= 0:
            return None
        return ports._replace(cold_inlet=(drawn * ports.cold_inlet + circulated * loop) / (drawn + circulated))

    @property
    def phi(self) -> float | None:
        """Return Φ."""
        with suppress(InputError):
            return None if (ports := self.ports) is None else phi(ports)
        return None

    @property
    def duty(self) -> float | None:
        """Return the W that a meter shows, taking both sides for water."""
        now = self._values
        if not looks_running(now):
            return None
        if Channel.POWER in now:
            return max(now[Channel.POWER], 0.0) or None
        sides = {Channel.HOT_FLOW: (now.get(Channel.HOT_INLET), now.get(Channel.HOT_OUTLET))}
        if ports := self.ports:
            sides[Channel.COLD_FLOW] = ports.cold_outlet, ports.cold_inlet
        for meter, (warmer, colder) in sides.items():
            if warmer is not None and colder is not None and warmer > colder:
                mass_flow = now.get(MASS_FLOW_OF[meter]) or now.get(meter, 0.0) * WATER.density(colder)
                if mass_flow > 0:
                    return mass_flow * WATER.heat_capacity((warmer + colder) / 2) * (warmer - colder)
        return None

    @property
    def cleanliness(self) -> float | None:
        """Return what `analyze` makes of this reading, if the settings say what clean is."""
        if (ports := self.ports) is None:
            return None
        settings, duty = self._settings, self.duty
        in_service = self._values.get(Channel.UNITS_IN_SERVICE, value_of(settings, fields.PARALLEL_UNITS))
        own = duty / in_service if duty and in_service > 0 and not value_of(settings, fields.SHARED_METER) else None
        with suppress(InputError):
            exchanger = build_exchanger(settings)
            found = diagnose(exchanger, described_unit(exchanger), Reading(ports, power=own), exchanger.design_phi)
            if found.resistance is not None and (drag := 1 + found.design_clean_k * found.resistance) > 0:
                return 1 / drag
        return None

    def temperature(self, probe: Channel) -> str:
        """Write a probe's reading as a bare number in the system's unit."""
        if probe not in self._values:
            return NO_VALUE
        return f"{self._units.temperature(self._values[probe], UnitOfTemperature.CELSIUS):.1f}"

    def describe(self) -> dict[str, str]:
        """Return the temperatures as a form's placeholders."""
        unit = f"\N{NO-BREAK SPACE}{self._units.temperature_unit}"
        return {port.value: self.temperature(port) + (unit if port in self._values else "") for port in PORTS}


def raw_reading(hass: HomeAssistant, entity_id: str) -> str:
    """Show an entity with its number as it stands, for choosing its unit."""
    state = hass.states.get(entity_id)
    with suppress(ValueError):
        return f"{entity_id}: {float(state.state if state else ''):.6g}"
    return f"{entity_id}: {NO_VALUE}"
