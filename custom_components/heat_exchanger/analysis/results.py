"""What the analysis reports. Cleanliness is a fraction; None is unknown."""

from dataclasses import dataclass
from datetime import date
from enum import StrEnum

from ..thermal.exchange import Ports
from ..thermal.heating import Capability, HeatingSystem
from .plant import Method
from .readings import Channel


class DataStatus(StrEnum):
    """Why there is, or is not, a fresh estimate."""

    OK = "ok"
    LEARNING = "learning"
    UNSTEADY = "unsteady"
    PINCHED = "pinched"
    IDLE = "idle"
    IMPLAUSIBLE = "implausible"
    SENSOR_FAULT = "sensor_fault"
    NO_DATA = "no_data"
    MISFIT = "misfit"  # the readings do not fit, and no sensor is known to be at fault


class Condition(StrEnum):
    """The class of an exchanger's fouling."""

    CLEAN = "clean"
    ACCEPTABLE = "acceptable"
    FOULED = "fouled"


class Reason(StrEnum):
    """Why an exchanger needs cleaning."""

    CLEANLINESS = "cleanliness"
    RESISTANCE = "resistance"
    PRESSURE_DROP = "pressure_drop"
    CAPACITY = "capacity"


class Basis(StrEnum):
    """What "clean" rests on."""

    DATASHEET = "datasheet"
    GEOMETRY = "geometry"
    FIRST_DAYS = "first_days"
    BEST_PERFORMANCE = "best_performance"
    AFTER_CLEANING = "after_cleaning"
    CHOSEN_PERIOD = "chosen_period"


class FaultKind(StrEnum):
    """What is wrong with a sensor."""

    FROZEN = "frozen"
    DEAD = "dead"
    SWAPPED = "swapped"
    HEAT_BALANCE = "heat_balance"
    METER_SCALE = "meter_scale"
    SLIPPED = "slipped"
    TOO_SLOW = "too_slow"
    CONTRADICTED = "contradicted"  # the probes show no heat while the meter shows a flow
    BYPASS = "bypass"  # the hot outlet's probe is beyond a bypass or a three-way valve
    SHARED_METER = "shared_meter"  # the primary meter also feeds something else


class FlowSource(StrEnum):
    """What the flows are known from."""

    METER = "meter"
    STEADY_PUMP = "steady_pump"
    RADIATORS = "radiators"
    CIRCULATION = "circulation"
    NONE = "none"


class Addition(StrEnum):
    """What the operator could add to narrow the estimate."""

    CLEAN_START = "clean_start"  # say that it was clean at first, or record a cleaning
    DATASHEET = "datasheet"
    METER = "meter"
    PROBES = "probes"  # compare them with each other, and insulate them
    COLDER_WEATHER = "colder_weather"  # nothing but waiting for a higher load


class ShortfallCause(StrEnum):
    """Why the supply stays below its setpoint."""

    FOULING = "fouling"
    PRIMARY_FLOW = "primary_flow"
    PRIMARY_TEMPERATURE = "primary_temperature"


class Change(StrEnum):
    """What can change in a plant or its instruments. All but growth are events."""

    GROWTH = "growth"
    CLEANING = "cleaning"
    BLOCKAGE = "blockage"
    CHANGEOVER = "changeover"
    PUMP = "pump"
    BUILDING = "building"
    SLIP = "slip"
    DRIFT = "drift"
    GAIN = "gain"


class Outlook(StrEnum):
    """What the forecast says about the limit."""

    UNKNOWN = "unknown"
    EXPECTED = "expected"
    NOT_EXPECTED = "not_expected"
    REACHED = "reached"


@dataclass(frozen=True, slots=True)
class Fault:
    """A sensor fault that stands now."""

    kind: FaultKind
    channels: tuple[Channel, ...]
    since: float
    # K for a slipped probe, a fraction for the heat balance, read over true for a meter off its scale.
    size: float | None = None

    @property
    def vouchable(self) -> bool:
        """Tell whether the operator may know better. Nobody can vouch for impossible readings."""
        return self.kind is FaultKind.METER_SCALE or (self.kind is FaultKind.SLIPPED and self.size is not None)


@dataclass(frozen=True, slots=True)
class Event:
    """A change that the estimator accepted, and why. Odds are natural logarithms."""

    change: Change
    channel: Channel | None  # of a probe
    since: float
    until: float | None
    size: float  # K, K a day for a drift, ln of a flow, or a resistance over the clean one
    odds: float  # against nothing having happened
    rival: Change | None  # the next best explanation; None is that nothing happened
    margin: float  # the odds against that


@dataclass(frozen=True, slots=True)
class Estimate:
    """Cleanliness at design flows with its 95 % interval, and what follows from it."""

    cleanliness: float
    low: float
    high: float
    resistance: float  # m²·K/W
    resistance_low: float
    resistance_high: float
    k: float  # W/(m²·K) at design flows
    measured_at: float  # the last evidence


@dataclass(frozen=True, slots=True)
class Reference:
    """The clean state that estimates are measured against."""

    basis: Basis
    start: date | None  # the days that it was taken from
    end: date | None
    clean_k: float
    clean_k_assumed: bool
    # Nothing shows that it was clean when the record began, and the interval allows for that.
    start_unknown: bool = False


@dataclass(frozen=True, slots=True)
class Projection:
    """One day of the forecast."""

    date: date
    cleanliness: float
    low: float
    high: float


@dataclass(frozen=True, slots=True)
class Forecast:
    """When a limit will be reached."""

    outlook: Outlook = Outlook.UNKNOWN
    due: date | None = None
    earliest: date | None = None
    latest: date | None = None  # None: possibly never
    rate: float | None = None  # m²·K/W a running day
    law: str | None = None  # the likeliest of linear, kern_seaton and exponential
    path: tuple[Projection, ...] = ()


@dataclass(frozen=True, slots=True)
class CapacityRisk:
    """The weather forecast against what the exchanger can deliver."""

    at_risk: bool
    coldest: float  # °C
    first_date: date | None = None
    shortfall: float | None = None  # the largest share of the need that goes unmet
    cleaning_cures: bool = False


@dataclass(frozen=True, slots=True)
class Supply:
    """The secondary supply against its setpoint, over the last hours of running."""

    short: bool
    deficit: float  # K below the setpoint
    cause: ShortfallCause | None = None
    since: float | None = None
    hot_inlet: float | None = None  # °C
    expected_hot_inlet: float | None = None  # by the network's curve or the settings


@dataclass(frozen=True, slots=True)
class Operation:
    """What the exchanger is doing now."""

    status: DataStatus
    ports: Ports | None = None
    outdoor: float | None = None
    duty: float | None = None  # W
    hot_flow: float | None = None  # m³/s, measured or from the heat balance
    cold_flow: float | None = None


@dataclass(frozen=True, slots=True)
class Status:
    """Everything that is known about an exchanger at one moment."""

    method: Method
    operation: Operation
    estimate: Estimate | None = None
    reference: Reference | None = None
    phi: float | None = None  # of the latest steady reading
    phi_ratio: float | None = None
    condition: Condition | None = None
    needs_cleaning: bool | None = None
    reasons: tuple[Reason, ...] = ()
    # The cleanliness at which the first of the two fouling limits is reached.
    limit: float | None = None
    boundary: float | None = None  # °C outdoors
    # What the boundary was computed from, with learned values filled in.
    heating: tuple[HeatingSystem, Capability] | None = None
    forecast: Forecast = Forecast()
    capacity: CapacityRisk | None = None
    hot_pressure_drop_ratio: float | None = None
    cold_pressure_drop_ratio: float | None = None
    # Means over about a day of running, against a clean exchanger at the same duty.
    excess_return: float | None = None  # K
    extra_hot_flow: float | None = None  # fraction
    heat_balance_error: float | None = None  # fraction, hot side over cold side less one
    # Inferred K by which each probe reads high against the cold inlet's, beyond the known offsets.
    probe_offsets: tuple[float, float, float, float] | None = None
    faults: tuple[Fault, ...] = ()
    flow_source: FlowSource = FlowSource.NONE
    learned: float = 0.0  # the share of the first days' learning that is done
    additions: tuple[Addition, ...] = ()  # at most two, the most useful first
    # With a bypass there is no estimate, only this least cleanliness.
    at_least: float | None = None
    supply: Supply | None = None  # None without a setpoint, or before any running
    # The time of the last recorded cleaning, until the readings have shown a gain from it.
    unconfirmed_cleaning: float | None = None
    misfit: bool = False  # the readings do not fit, and the interval allows for it
    events: tuple[Event, ...] = ()  # the last ones, as they were last weighed


@dataclass(frozen=True, slots=True)
class Day:
    """One local day. Estimates use what was learned since; the verdict is as it stood."""

    date: date
    cleanliness: float | None
    low: float | None
    high: float | None
    resistance: float | None
    resistance_sd: float | None
    phi_ratio: float | None
    boundary: float | None
    needs_cleaning: bool | None
    running_hours: float
    steady_hours: float
    # Means over the steady hours.
    ports: Ports | None
    outdoor: float | None
    duty: float | None
    hot_flow: float | None  # m³/s
    excess_return: float | None
    extra_hot_flow: float | None
    pressure_drop_ratio: float | None
    extra_pumping_power: float | None  # W, hydraulic
    shortfall_cause: ShortfallCause | None = None
    supply_deficit: float | None = None  # K below the setpoint


@dataclass(frozen=True, slots=True)
class Cleaning:
    """A cleaning, and the cleanliness measured on each side of it."""

    time: float
    detected: bool  # False: recorded by the operator
    before: float | None
    after: float | None
