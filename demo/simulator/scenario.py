"""What to simulate. Days count from the start; temperatures are in °C."""

from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Literal

type Port = Literal["hot_inlet", "hot_outlet", "cold_inlet", "cold_outlet"]

PORTS: tuple[Port, ...] = ("hot_inlet", "hot_outlet", "cold_inlet", "cold_outlet")


@dataclass(frozen=True)
class Datasheet:
    """The design point, and the plates that were chosen for it."""

    hot_inlet: float
    hot_outlet: float
    cold_inlet: float
    cold_outlet: float
    power: float  # kW
    chevron_angle: float = 60  # degrees from the flow axis
    velocity: float = 0.3  # m/s in the channels of the larger flow
    margin: float = 0  # the share of surface beyond what the duty needs


@dataclass(frozen=True)
class Growth:
    """A deposit that brings a clean exchanger down to `cleanliness` in `days` of running."""

    law: Literal["linear", "kern_seaton", "accelerating"] = "linear"
    cleanliness: float = 0.6  # 1: it never fouls
    days: float = 100
    time_constant: float = 70  # days, of the two laws that bend
    age: float = 0  # running days since it was last clean, at the start
    initial: float = 1  # the cleanliness that an older deposit leaves at the start; growth goes on from there


@dataclass(frozen=True)
class Emitter:
    """One kind of heater in a building."""

    share: float = 1  # of the design flow and duty; a building's shares add up to 1
    exponent: float = 1.3  # of its excess temperature: 1 for an air heater, 1.1 for a floor, 1.4 for a convector
    thermostatic: bool = False  # valves throttle it as the rooms warm up
    scheduled: bool = False  # it runs in working hours only, as an air heater does


@dataclass(frozen=True)
class Building:
    """Rooms with a heat balance of their own, behind a controller that knows only its curve."""

    emitters: tuple[Emitter, ...] = (Emitter(0.7, 1.27), Emitter(0.3, 1.38))
    heat_loss: float = 0.95  # over what the curve was drawn for
    gains: float = 4  # K of outdoor temperature that people and the sun make up for, on average
    time_constant: float = 45  # h
    thermostat: float = 21  # °C at which the valves are about half shut
    scatter: float = 0.07  # the relative spread of the emitters' output from day to day, and from month to month
    least_supply: float = 0  # °C; a curve that stops here overheats the rooms in mild weather
    schedule: tuple[float, float] = (0, 0)  # K added to the curve's supply in working hours, and outside them
    # The radiators' design drop over the exchanger's rise. Below 1, the return is mixed in after the exchanger.
    mixed: float = 1
    mixer: Literal["elevator", "valve"] = "elevator"  # a fixed ratio; or a three-way valve on a hotter supply
    held_drop: float = 0  # K that the pump holds between supply and return; 0 is a pump with no such control

    @property
    def throttles(self) -> bool:
        """Tell whether it varies the flow through the exchanger."""
        valves = any(emitter.thermostatic or emitter.scheduled for emitter in self.emitters)
        return valves or self.mixer == "valve" or bool(self.held_drop)


@dataclass(frozen=True)
class Circulation:
    """The hot water's loop."""

    flow: float = 0.25  # over the design flow
    drop: float = 9  # K that it loses with the taps shut
    sag: float = 0.2  # the design draw divides its flow by one plus this
    wander: float = 0.03  # the relative spread of its flow from week to week


@dataclass(frozen=True)
class ProbeFault:
    """A probe that slips out of its pocket, repeats one value, falls silent, or reads off at once or by degrees."""

    kind: Literal["slipped", "frozen", "dead", "offset", "drifting"]
    port: Port
    start: float
    end: float = float("inf")
    share: float = 0.1  # how far a slipped probe is drawn to room temperature
    kelvins: float = 4  # by which it reads high: an offset at once, a drifting probe after `days`
    days: float = 60


@dataclass(frozen=True)
class LogFault:
    """Something that spoils sound readings on their way to the log."""

    kind: Literal[
        "stepped",  # rounded to `size`
        "on_change",  # sent only once it has changed by `size`
        "polled",  # read every `size` hours
        "hung",  # repeats one value
        "silent",
        "code",  # stays at `size`
        "scaled",  # `size` times the truth
        "spike",  # the same, for one reading
        "reset",  # a total starts again from zero
        "hourly",  # the last full hour's energy stands in for a total
        "swapped",  # two inputs change places
    ]
    inputs: tuple[str, ...]
    start: float = 0
    end: float = float("inf")
    size: float = 1


@dataclass(frozen=True)
class Instruments:
    """What is measured, and how well."""

    # Besides the four ports: any key of UNITS.
    inputs: tuple[str, ...] = ("outdoor_temperature",)
    interval: int = 300  # s between rows
    hourly_means: bool = False  # a heat meter's archive, stamped at the start of each hour
    offset: float = 0.3  # K; each probe gets a fixed error of up to this
    noise: float = 0.05  # K
    resolution: float = 0.01  # K
    lag: float = 40  # s
    glitches: float = 0  # the share of readings that are 85, 0 or −127
    meter_error: float = 0.01  # each meter gets a fixed relative error of up to this, and as much noise
    meter_interval: int = 0  # s for which a battery meter holds its value
    gaps: tuple[tuple[float, float], ...] = ((50, 52),)  # from and to; no rows at all
    faults: tuple[ProbeFault, ...] = ()
    leak: float = 0  # each probe is drawn to the room by up to this share, on a pipe 50 K above it
    drift: float = 0  # K; each probe drifts by up to this in 180 days
    missing: tuple[Port, ...] = ()  # ports without a probe
    log_faults: tuple[LogFault, ...] = ()


@dataclass(frozen=True)
class Scenario:
    """A plant, its instruments and its season."""

    plant: Literal["boiler_house", "district_heating", "hot_water", "cooling"]
    datasheet: Datasheet
    growth: Growth = Growth()
    instruments: Instruments = Instruments()
    start: datetime = datetime(2025, 10, 10, tzinfo=UTC)
    days: int = 180
    # The climate follows this, not the calendar. Heating stops in summer.
    coldest_day: float = 100
    design_outdoor: float = -28
    cleanings: tuple[float, ...] = ()  # each ends a stop of `cleaning_stop`
    residue: float = 0.05  # the share of the deposit that a cleaning leaves
    stops: int = 4  # of the pump, in every 180 days
    night_setback: float = 3  # K indoors
    hunting: float = 0.04  # the valve's relative swing
    valve_limit: float = 1.0  # its greatest flow over design
    flow_wander: float = 0.0  # the relative spread of the pumped flow; 0 is a constant-speed pump
    pump_changes: tuple[tuple[float, float], ...] = ()  # from this day on, this flow over design
    building: Building | None = None  # None: an ideal one, which takes just what the curve offers
    circulation: Circulation | None = None  # of hot water; `pump_changes` then apply to the loop
    cleaning_stop: float = 6  # h
    debris: tuple[tuple[float, float], ...] = ()  # on this day, cleanliness falls to this share of what it was
    changeovers: tuple[tuple[float, float], ...] = ()  # on this day, a standby unit of this cleanliness takes over
    parallel_units: int = 1  # the datasheet describes one; all foul alike
    in_service: tuple[tuple[float, int], ...] = ()  # from this day on, so many are open
    shared_meter: float = 0  # the design duty of a hot-water heater on the primary meter, over this exchanger's
    bypass: bool = False  # a three-way valve keeps the primary flow constant; T2 and the meter are beyond it
    starved: tuple[tuple[float, float, float], ...] = ()  # from and to, the open valve passes this share of its flow
    underheated: tuple[tuple[float, float, float], ...] = ()  # from and to, the source is so many K below its curve
    night_stop: float = 0  # h from 22:00 for which the plant stands

    @property
    def heats_building(self) -> bool:
        """Tell whether the plant follows a heating curve."""
        return self.plant in {"boiler_house", "district_heating"}


BOILER_HOUSE = Scenario("boiler_house", Datasheet(110, 80, 70, 95, 550), cleanings=(126.6,))
DISTRICT_HEATING = Scenario(
    "district_heating",
    Datasheet(130, 75, 70, 95, 200),
    Growth("kern_seaton", days=105),
    Instruments(("outdoor_temperature", "hot_flow")),
    cleanings=(130.6,),
    valve_limit=1.4,
    flow_wander=0.08,
)
HOT_WATER = Scenario(
    "hot_water",
    Datasheet(70, 35, 8, 58, 330, velocity=0.25),
    Growth(days=35),
    Instruments(("cold_flow",), interval=60, gaps=((20, 22),)),
    days=60,
    cleanings=(44.6,),
    valve_limit=1.3,
    hunting=0.06,
)
COOLING = Scenario(
    "cooling",
    Datasheet(42, 30, 24, 34, 400),
    Growth("accelerating", days=110),
    Instruments(("hot_flow",)),
    start=datetime(2025, 4, 15, tzinfo=UTC),
    coldest_day=278,
    cleanings=(135.6,),
    valve_limit=1.3,
    flow_wander=0.03,
)
