"""What the analysis is told about an exchanger: its settings and its logbook."""

from dataclasses import dataclass
from datetime import UTC, tzinfo
from enum import StrEnum

from ..thermal.exchanger import Exchanger
from .readings import HOUR, Channel, lacks_cold_inlet

METERS = frozenset({Channel.HOT_FLOW, Channel.COLD_FLOW, Channel.POWER, Channel.ENERGY})


class Application(StrEnum):
    """What the exchanger serves."""

    HEATING = "heating"
    HOT_WATER = "hot_water"
    COOLING = "cooling"


class Method(StrEnum):
    """How fouling is estimated."""

    PHI = "phi"
    RESISTANCE = "resistance"


@dataclass(frozen=True, slots=True)
class Limits:
    """When an exchanger needs cleaning."""

    cleanliness: float = 0.6
    resistance: float = 0.4e-3  # m²·K/W
    pressure_drop_ratio: float = 2.0
    confirmation_time: float = 6 * HOUR


@dataclass(frozen=True, slots=True)
class Plant:
    """An exchanger with its instruments and limits."""

    exchanger: Exchanger
    application: Application = Application.HEATING
    # The bound inputs; a flow is named by HOT_FLOW or COLD_FLOW whatever its unit.
    inputs: frozenset[Channel] = frozenset()
    constant_cold_flow: bool = False
    limits: Limits = Limits()
    sensor_accuracy: float = 0.5  # K, the most that a sound probe is off
    # K by which each port's probe is known to read high, in the order of PORTS.
    probe_offsets: tuple[float, float, float, float] = (0.0, 0.0, 0.0, 0.0)
    # Off where the inputs are typed in: a value moved alone is then no fault.
    sensor_checks: bool = True
    time_zone: tzinfo = UTC
    published_method: bool = False  # keep to Φ/Φ0, whatever else is known
    clean_start: bool = False  # it was new or just cleaned when the record begins
    shared_meter: bool = False  # the primary meter also feeds something else
    parallel_units: int = 1  # like units on common probes; the exchanger describes one
    plates: int | None = None

    @property
    def steam(self) -> bool:
        """Tell whether the hot side condenses, so that only the cold side can give the duty."""
        geometry = self.exchanger.geometry
        return geometry is not None and geometry.steam_coefficient is not None

    @property
    def three_probes(self) -> bool:
        """Tell whether the cold inlet has no probe, so that a meter must stand in for it."""
        return lacks_cold_inlet(self.inputs)

    @property
    def metered(self) -> bool:
        """Tell whether any meter is bound."""
        return not self.inputs.isdisjoint((*METERS, Channel.MAKE_UP_FLOW, Channel.CIRCULATION_FLOW))

    @property
    def knows_a_flow(self) -> bool:
        """Tell whether a flow is known without waiting for the temperatures to show it."""
        return self.constant_cold_flow or not self.inputs.isdisjoint((*METERS, Channel.MAKE_UP_FLOW))

    @property
    def method(self) -> Method:
        """Return the method to begin with. Four probes may outgrow the published one."""
        return Method.RESISTANCE if self.knows_a_flow and not self.published_method else Method.PHI


@dataclass(frozen=True, slots=True)
class Logbook:
    """What the operator has said about the past."""

    cleanings: tuple[float, ...] = ()
    # Times of detected cleanings that the operator deleted as wrong.
    dismissed: tuple[float, ...] = ()
    # The period whose performance counts as clean.
    baseline: tuple[float, float] | None = None
    # Times at which the operator vouched for the probes as they then read.
    probes_checked: tuple[float, ...] = ()
    # Times at which a standby unit took over.
    changeovers: tuple[float, ...] = ()
    # From and until when the weather ahead called for cleaning. Forecasts are not stored, so this cannot be recomputed.
    capacity_spells: tuple[tuple[float, float], ...] = ()
