"""The demo's exchangers that are probed, metered or piped in some other way."""

from dataclasses import replace

from .simulator import HOT_WATER, Building, Circulation, Datasheet, Emitter, Growth, Instruments, Scenario

FOUR_PROBES, THREE_PROBES, LOOP_APART = "Kindergarten heating", "Library heating", "Flats hot water"
PARALLEL, BYPASS, STARVED = "Hospital heating", "Workshop heating", "Sports hall heating"


def _lately(*inputs: str) -> Instruments:
    """Return instruments whose log begins on day 80, which keeps the demo quick to start."""
    return Instruments(inputs, interval=600, gaps=((0, 80),))


_DISTRICT = Scenario(
    "district_heating",
    Datasheet(130, 70, 60, 85, 300),
    Growth(cleanliness=0.8, days=108),
    stops=0,
    valve_limit=1.7,
    flow_wander=0.01,
    building=Building(),
)
SCENARIOS = {
    FOUR_PROBES: replace(
        _DISTRICT,
        growth=Growth(cleanliness=0.7, days=108),
        building=Building((Emitter(0.5, thermostatic=True), Emitter(0.5))),
        instruments=Instruments((), interval=600, resolution=0.0625, gaps=()),
    ),
    THREE_PROBES: replace(_DISTRICT, instruments=replace(_lately("hot_flow", "heat_power"), missing=("cold_inlet",))),
    LOOP_APART: replace(
        HOT_WATER,
        growth=Growth(cleanliness=0.75, days=108),
        cleanings=(),
        circulation=Circulation(),
        instruments=replace(_lately("make_up_flow", "circulation_flow", "circulation_temperature"), interval=300),
    ),
    PARALLEL: replace(
        _DISTRICT,
        parallel_units=2,
        in_service=((92, 1), (97, 2)),
        shared_meter=0.4,
        instruments=_lately("hot_flow", "units_in_service"),
    ),
    BYPASS: replace(
        _DISTRICT,
        plant="boiler_house",
        datasheet=Datasheet(110, 80, 70, 95, 250),
        growth=Growth(cleanliness=1),
        valve_limit=1,
        bypass=True,
        instruments=_lately(),
    ),
    STARVED: replace(
        _DISTRICT,
        growth=Growth(cleanliness=0.92, days=108),
        starved=((105, float("inf"), 0.2),),
        instruments=_lately("outdoor_temperature", "hot_flow", "supply_setpoint"),
    ),
}
