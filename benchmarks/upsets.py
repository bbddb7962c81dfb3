"""The faults benchmark's two tables: the schemes, and what goes wrong with their instruments."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from demo.simulator import COOLING, HOT_WATER, Growth, LogFault, ProbeFault, Scenario
from demo.simulator.scenario import PORTS, Port

from .plants import (
    CLEAN_START,
    DISTRICT,
    LOOP,
    LOOP_APART,
    METERED,
    NEVER,
    PARALLEL,
    SHARED,
    THREE_PROBES,
    Site,
    fitted,
)

DAYS = 49
# By then the fouled plant is past its limit. A fault that ends does so at END.
START, END = 32.3, 37.3
BEFORE_NOON = 11.5 / 24  # so that the status at noon has just seen it
STATES = {"clean": NEVER, "fouled": Growth("kern_seaton", cleanliness=0.48, days=30, time_constant=60)}
METERS = ("hot_flow", "cold_flow", "make_up_flow", "heat_power", "heat_energy")
TOTAL = ("heat_energy",)
NAMES: dict[Port, str] = dict(zip(PORTS, ("T1", "T2", "T21", "T11"), strict=True))

SCHEMES = {
    "four probes": Site(DISTRICT, settings=CLEAN_START),
    "flow meter, no datasheet": Site(METERED, settings=CLEAN_START),
    "heat meter": Site(fitted(METERED, "heat_power"), "datasheet"),
    "energy total": Site(fitted(METERED, *TOTAL), "datasheet"),
    "three probes": Site(THREE_PROBES, "datasheet"),
    "shared meter": Site(SHARED, "datasheet"),
    "parallel units": Site(replace(PARALLEL, in_service=((12, 1), (16, 2))), "datasheet"),
    "hot water": Site(fitted(HOT_WATER, "cold_flow", interval=120), "datasheet"),
    "hot water, mixed loop": Site(LOOP, settings=CLEAN_START),
    "hot water, loop apart": Site(LOOP_APART, "datasheet"),
    "cooling": Site(COOLING, "datasheet"),
}


@dataclass(frozen=True)
class Upset:
    """One thing that goes wrong."""

    name: str
    fault: ProbeFault | LogFault | None = None
    # Whether the operator must be told, may be told, or must not be bothered.
    report: Literal["must", "may", "never"] = "must"
    debris: float = 1  # the share of its cleanliness that the exchanger keeps at START

    @property
    def culprits(self) -> frozenset[str]:
        """Return the inputs that it is right to blame."""
        if not self.fault or self.report == "never":
            return frozenset()
        return frozenset({self.fault.port} if isinstance(self.fault, ProbeFault) else self.fault.inputs)

    def befall(self, scenario: Scenario) -> Scenario:
        """Return a scenario in which it happens."""
        kit = scenario.instruments
        if isinstance(self.fault, ProbeFault):
            kit = replace(kit, faults=(self.fault,))
        elif self.fault:
            kit = replace(kit, log_faults=(self.fault,))
        return replace(scenario, instruments=kit, debris=((START, self.debris),) if self.debris < 1 else ())


def shortened(site: Site, state: str) -> Site:
    """Return some weeks of a scheme, in its busiest season."""
    scenario = site.scenario
    coldest_day = 20 if scenario.heats_building else scenario.coldest_day
    scenario = replace(scenario, days=DAYS, growth=STATES[state], cleanings=(), coldest_day=coldest_day)
    return replace(site, scenario=fitted(scenario, *scenario.instruments.inputs, gaps=()))


def _of_probes(ports: tuple[Port, ...], *, metered: bool) -> Iterator[Upset]:
    yield Upset("whole degrees", LogFault("stepped", ports), "never")
    yield Upset("probes report a change of 0.5 K", LogFault("on_change", ports, size=0.5), "never")
    # Only a meter can contradict all the probes at once.
    together: Literal["must", "may"] = "must" if metered else "may"
    yield Upset("all probes hang", LogFault("hung", ports, START, END), together)
    yield Upset("all probes read a tenth", LogFault("scaled", ports, START, END, 0.1), together)
    yield Upset("one bad poll of T2", LogFault("spike", ("hot_outlet",), int(START) + BEFORE_NOON, END, 1.4), "never")
    yield Upset("T2 stays on an error code", LogFault("code", ("hot_outlet",), START, END, 85))
    yield Upset("T2 frozen", ProbeFault("frozen", "hot_outlet", START, END))
    yield Upset("T1 frozen", ProbeFault("frozen", "hot_inlet", START, END))
    yield Upset("T11 dead", ProbeFault("dead", "cold_outlet", START, END))
    for port in ports:
        yield Upset(f"{NAMES[port]} slips", ProbeFault("slipped", port, START, END, share=0.2))
    yield Upset("T1 reads 8 K high", ProbeFault("offset", "hot_inlet", START, END, kelvins=8))
    yield Upset("T1 reads 8 K high from the start", ProbeFault("offset", "hot_inlet", 0, kelvins=8), "may")
    yield Upset("T2 drifts 4 K up", ProbeFault("drifting", "hot_outlet", 14, days=30), "may")
    yield Upset("T2 drifts 4 K down", ProbeFault("drifting", "hot_outlet", 14, kelvins=-4, days=30), "may")
    yield Upset("outlets swapped", LogFault("swapped", ("hot_outlet", "cold_outlet"), START, END))
    yield Upset("outlets swapped from the start", LogFault("swapped", ("hot_outlet", "cold_outlet")))


def _of_meters(meters: tuple[str, ...], *, datasheet: bool) -> Iterator[Upset]:
    one = meters[-1:]
    if datasheet:
        for name, size in (("3.6 times high", 3.6), ("10 times low", 0.1)):
            yield Upset(f"meter {name} from the start", LogFault("scaled", one, size=size))
    yield Upset("one bad telegram", LogFault("spike", meters, int(START) + BEFORE_NOON, END, 1760), "never")
    yield Upset("one bad telegram in the first hour", LogFault("spike", meters, 0.02, 1, 1760), "never")
    # An unavailable entity is reported by the integration, above the analysis.
    yield Upset("meter silent", LogFault("silent", meters, START, END), "may")
    yield Upset("meter hangs", LogFault("hung", meters, START, END))
    if one != TOTAL:
        yield Upset("meter reads zero", LogFault("code", meters, START, END, 0))
        yield Upset("meter's gain steps by 40 %", LogFault("scaled", meters, START, END, 1.4), "may")
        return
    yield Upset("total in steps of 1 MWh", LogFault("stepped", TOTAL), "never")
    yield Upset("total read daily", LogFault("polled", TOTAL, size=24), "may")
    yield Upset("total starts again from zero", LogFault("reset", TOTAL, START), "never")
    yield Upset("each hour's energy as a total", LogFault("hourly", TOTAL), "may")


def upsets_of(site: Site) -> Iterator[Upset]:
    """Yield all that can go wrong at a site, beginning with nothing."""
    kit = site.scenario.instruments
    meters = tuple(key for key in METERS if key in kit.inputs)
    yield Upset("none")
    yield from _of_probes(tuple(port for port in PORTS if port not in kit.missing), metered=bool(meters))
    if meters:
        yield from _of_meters(meters, datasheet=site.knows == "datasheet")
    yield Upset("sudden fouling", debris=0.5)
