"""The simulated plants that the benchmarks run, each with what its operator tells the monitor."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from random import Random
from typing import Any, Literal

from custom_components.heat_exchanger.analysis.plant import Logbook
from demo.simulator import (
    BOILER_HOUSE,
    COOLING,
    DISTRICT_HEATING,
    HOT_WATER,
    Building,
    Circulation,
    Datasheet,
    Emitter,
    Growth,
    Instruments,
    ProbeFault,
    Scenario,
    Season,
    simulate,
)
from demo.simulator.signals import DAY

from .replay import Replay


@dataclass(frozen=True)
class Site:
    """A scenario, and how much is known about it."""

    scenario: Scenario
    # Each includes the one before, but for the nameplate.
    knows: Literal["pipework", "nameplate", "operation", "datasheet"] = "pipework"
    settings: Mapping[str, Any] = field(default_factory=dict)  # on top of that; None leaves one out
    fault: str | None = None  # the kind of fault that it is right to report

    def draw(self, seed: int) -> Scenario:
        """Return the scenario with other plates, and another building or loop."""
        chance, scenario = Random(seed), self.scenario
        sheet = replace(scenario.datasheet, chevron_angle=chance.uniform(35, 62), velocity=chance.uniform(0.2, 0.4))
        building, loop = scenario.building, scenario.circulation
        if building:
            shift = chance.uniform(-0.07, 0.07)
            building = replace(
                building,
                emitters=tuple(replace(each, exponent=each.exponent + shift) for each in building.emitters),
                heat_loss=building.heat_loss * chance.uniform(0.9, 1.08),
                gains=building.gains * chance.uniform(0.7, 1.3),
                time_constant=building.time_constant * chance.uniform(0.6, 1.5),
                thermostat=building.thermostat + chance.uniform(-1, 1),
            )
        if loop:
            loop = replace(loop, flow=loop.flow * chance.uniform(0.7, 1.4), drop=loop.drop * chance.uniform(0.7, 1.3))
        return replace(scenario, datasheet=sheet, building=building, circulation=loop)

    def told(self, season: Season) -> dict[str, Any]:
        """Return what the operator types into the forms."""
        known = {
            "pipework": season.pipework,
            "nameplate": season.pipework | season.nameplate,
            "operation": season.operation,
            "datasheet": season.settings,
        }[self.knows]
        return {key: value for key, value in {**known, **self.settings}.items() if value is not None}

    def follow(self, season: Season) -> Replay:
        """Return a monitor at the start of a season. Changeovers are recorded, and cleanings are not."""
        start = season.scenario.start.timestamp()
        changeovers = tuple(start + day * DAY for day, _ in season.scenario.changeovers)
        return Replay.of(season, self.told(season), Logbook(changeovers=changeovers) if changeovers else None)

    def replay(self, seed: int) -> Replay:
        """Simulate one draw and return a monitor at its start."""
        return self.follow(simulate(self.draw(seed), seed))


def fitted(scenario: Scenario, *inputs: str, **changes: Any) -> Scenario:
    """Return a scenario with these inputs besides the probes, and other changes to its instruments."""
    return replace(scenario, instruments=replace(scenario.instruments, inputs=inputs, **changes))


NEVER = Growth(cleanliness=1)
CLEAN_START = {"initial_state": "clean"}
OUTDOOR = "outdoor_temperature"
CHEAP = Instruments(offset=0.5, resolution=0.0625, glitches=0.002)
PROBES = Instruments((), resolution=0.0625, glitches=0.0005)

DISTRICT = Scenario(
    "district_heating",
    Datasheet(130, 70, 60, 85, 400),
    Growth(cleanliness=0.5, days=150),
    PROBES,
    cleanings=(155.6,),
    valve_limit=1.5,
    flow_wander=0.01,
    building=Building(),
)
BOILERS = replace(
    DISTRICT, plant="boiler_house", datasheet=BOILER_HOUSE.datasheet, growth=Growth(cleanliness=0.47, days=150)
)
THERMOSTATS = replace(
    DISTRICT,
    growth=Growth("kern_seaton", 0.48, 150, 150),
    building=Building((Emitter(0.8, 1.3, thermostatic=True), Emitter(0.2, 1.25)), least_supply=40),
)
PUMP_CHANGES = replace(DISTRICT, growth=Growth("accelerating", 0.5, 150, 150), pump_changes=((45, 1.3), (100, 0.8)))
MIXED_EMITTERS = replace(
    DISTRICT, building=Building((Emitter(0.4, 1.35, thermostatic=True), Emitter(0.35, 1.1), Emitter(0.25, 1.0)))
)
LOOP = replace(
    HOT_WATER,
    growth=Growth(cleanliness=0.48, days=70),
    instruments=replace(PROBES, interval=120, gaps=((20, 22),)),
    days=90,
    cleanings=(74.6,),
    circulation=Circulation(),
)
METERED = fitted(THERMOSTATS, "hot_flow")
THREE_PROBES = fitted(DISTRICT, "hot_flow", "heat_power", missing=("cold_inlet",))
SHARED = replace(fitted(DISTRICT, "hot_flow", "heat_power"), shared_meter=0.6)
PARALLEL = replace(
    fitted(DISTRICT, "hot_flow", "units_in_service"), parallel_units=2, in_service=((0, 1), (35, 2), (90, 1), (97, 2))
)
LOOP_APART = fitted(LOOP, "circulation_temperature", "make_up_flow", "circulation_flow")

# Buildings that break the radiator law, or whose pump is anything but steady.
_WIDE = Datasheet(140, 70, 60, 100, 400)
BUILDINGS = {
    "deep setback": replace(DISTRICT, building=Building(schedule=(5, -12), time_constant=25)),
    "mixing valve": replace(DISTRICT, building=Building(mixed=0.7, mixer="valve")),
    "elevator": replace(DISTRICT, datasheet=_WIDE, building=Building(mixed=0.45)),
    "air heater": replace(DISTRICT, building=Building((Emitter(0.65), Emitter(0.35, 1.0, scheduled=True)))),
    "pump on constant Δp": replace(DISTRICT, building=Building((Emitter(thermostatic=True),))),
    "pump on constant ΔT": replace(DISTRICT, building=Building(held_drop=17)),
    "staged pump": replace(DISTRICT, pump_changes=((0, 0.65), (35, 0.85), (70, 1.1), (135, 0.85), (170, 0.65))),
    "night stops": replace(DISTRICT, night_stop=7),
}


def _never(scenario: Scenario) -> Scenario:
    return replace(scenario, growth=NEVER, cleanings=())


def _fouled(scenario: Scenario) -> Scenario:
    return replace(scenario, growth=Growth(cleanliness=0.42, days=scenario.days, initial=0.48), cleanings=())


def _drifting(scenario: Scenario, kelvins: float) -> Scenario:
    return fitted(scenario, faults=(ProbeFault("drifting", "hot_outlet", 40, kelvins=kelvins),))


_BARE = {
    "district": DISTRICT,
    "boiler house": BOILERS,
    "thermostats": THERMOSTATS,
    "pump changes": PUMP_CHANGES,
    "hot water with circulation": LOOP,
}
_WATCHED = fitted(DISTRICT, OUTDOOR, "hot_flow", "supply_setpoint")
_STARVED = replace(_never(_WATCHED), starved=((70, 85, 0.25),))
_UNDERHEATED = replace(_never(_WATCHED), underheated=((70, 85, 24),))
_CHOKED = replace(_WATCHED, growth=Growth(cleanliness=0.25, days=100), cleanings=(120.6,), valve_limit=1.1)
_DISTRICT_PUMP = replace(DISTRICT_HEATING, datasheet=Datasheet(115, 65, 60, 80, 400), flow_wander=0.0, cleanings=())
_ARCHIVE = Instruments(("heat_energy",), hourly_means=True)

GROUPS: dict[str, dict[str, Site]] = {
    "Four probes, no settings": {name: Site(scenario) for name, scenario in _BARE.items()},
    "Four probes, never fouls": {name: Site(_never(scenario)) for name, scenario in _BARE.items()},
    "Four probes, known to start clean": {name: Site(each, settings=CLEAN_START) for name, each in _BARE.items()},
    "Unknown start": {
        "48 %, four probes": Site(_fouled(DISTRICT)),
        "48 %, four probes, cleaned on day 60": Site(replace(_fouled(DISTRICT), cleanings=(60.6,))),
        "48 %, flow meter": Site(_fouled(METERED)),
        "48 %, flow meter and nameplate": Site(_fouled(METERED), "nameplate"),
        "48 %, hot water, metered": Site(_fouled(fitted(LOOP, "cold_flow"))),
        "clean, flow meter": Site(METERED),
        "clean, flow meter and nameplate": Site(METERED, "nameplate"),
    },
    "Mounting": {
        "strap-on probes": Site(fitted(DISTRICT, leak=0.04, drift=0.3)),
        "strap-on probes, never fouls": Site(_never(fitted(DISTRICT, leak=0.04, drift=0.3))),
        "strap-on probes, meter and datasheet": Site(fitted(THERMOSTATS, "hot_flow", leak=0.04), "datasheet"),
        "T2 drifts 4 K up, never fouls": Site(_drifting(_never(DISTRICT), 4), fault="slipped"),
        "T2 drifts 2 K down": Site(_drifting(DISTRICT, -2), fault="slipped"),
    },
    "Datasheet": {
        "boiler house, steady pump": Site(BOILER_HOUSE, "datasheet"),
        "boiler house, started 80 % clean": Site(
            replace(BOILER_HOUSE, growth=Growth(days=130, age=49), cleanings=(110.6,)), "datasheet"
        ),
        "boiler house, never fouls": Site(replace(_never(BOILER_HOUSE), instruments=CHEAP), "datasheet"),
        "district, cheap probes": Site(replace(_DISTRICT_PUMP, instruments=CHEAP), "datasheet"),
        "district, flow meter": Site(DISTRICT_HEATING, "datasheet"),
        "district, hourly archive, pump changed": Site(
            replace(DISTRICT_HEATING, instruments=_ARCHIVE, pump_changes=((60, 1.3),)), "datasheet"
        ),
        "hot water": Site(HOT_WATER, "datasheet"),
        "hot water, never fouls": Site(_never(HOT_WATER), "datasheet"),
        "cooling": Site(COOLING, "datasheet"),
    },
    "No datasheet": {
        "boiler house, steady pump": Site(BOILER_HOUSE, "operation"),
        "district, flow meter": Site(DISTRICT_HEATING, "operation"),
    },
    "Pipework": {
        "hot water, meter on the cold water": Site(fitted(LOOP, "make_up_flow")),
        "hot water, loop probed apart, cold water and heat metered": Site(
            fitted(LOOP, "circulation_temperature", "make_up_flow", "heat_power")
        ),
        "hot water, loop probed and metered apart": Site(LOOP_APART),
        "three probes and a heat meter": Site(THREE_PROBES),
        "shared meter": Site(SHARED),
        "shared meter, undeclared": Site(SHARED, settings={"shared_meter": None}, fault="shared_meter"),
        "parallel units": Site(PARALLEL, "datasheet"),
        "parallel units, four probes": Site(fitted(PARALLEL, "units_in_service")),
        "standby unit takes over": Site(replace(METERED, changeovers=((120.4, 0.85),), cleanings=()), "datasheet"),
        "T2 beyond a three-way valve": Site(replace(_never(BOILERS), bypass=True), "datasheet", fault="bypass"),
        "datasheet with 15 % margin": Site(
            replace(METERED, datasheet=replace(METERED.datasheet, margin=0.15)), "datasheet"
        ),
        "floors and air heaters": Site(MIXED_EMITTERS),
    },
    "Events": {
        "debris": Site(replace(_never(DISTRICT), debris=((80.3, 0.52),))),
        "cleaning with a stop of two hours": Site(replace(DISTRICT, cleaning_stop=2)),
        "cleaning with no stop": Site(replace(DISTRICT, cleaning_stop=0)),
        "pump slowed to a third": Site(replace(DISTRICT, pump_changes=((70, 0.33),))),
        "three days of high flow": Site(replace(DISTRICT, pump_changes=((100, 1.8), (103, 1)))),
    },
    "Shortfall": {
        "fouling": Site(_CHOKED, "datasheet"),
        "strainer": Site(_STARVED, "datasheet"),
        "primary supply below its curve": Site(_UNDERHEATED, "datasheet"),
        "strainer, no meter": Site(fitted(_STARVED, OUTDOOR), "operation"),
        "primary supply below its curve, no meter": Site(fitted(_UNDERHEATED, OUTDOOR), "operation"),
    },
    "Buildings, four probes": {name: Site(each) for name, each in BUILDINGS.items()},
    "Buildings, four probes, never fouls": {name: Site(_never(each)) for name, each in BUILDINGS.items()},
    "Buildings, known to start clean": {name: Site(each, settings=CLEAN_START) for name, each in BUILDINGS.items()},
    "Buildings, datasheet": {name: Site(each, "datasheet") for name, each in BUILDINGS.items()},
    "Buildings, datasheet and meter": {
        name: Site(fitted(each, "hot_flow"), "datasheet") for name, each in BUILDINGS.items()
    },
    "Buildings, datasheet and meter, never fouls": {
        name: Site(fitted(_never(each), "hot_flow"), "datasheet") for name, each in BUILDINGS.items()
    },
}
PLANTS: dict[str, Site] = {f"{group}: {name}": site for group, sites in GROUPS.items() for name, site in sites.items()}
# A hundred seeds for each plant. Those with a datasheet come first, so that their figures compare across releases.
FIRST_SEEDS = {
    name: 100 * index
    for index, name in enumerate(sorted(PLANTS, key=lambda name: not name.startswith(("Datasheet", "No datasheet"))))
}
