"""The benchmarks' plants can be set up, and their checks catch what they are meant to."""

from dataclasses import replace

import pytest

from benchmarks import faults
from benchmarks.plants import PLANTS
from benchmarks.replay import plant_of
from benchmarks.upsets import SCHEMES, Upset, upsets_of
from custom_components.heat_exchanger.analysis.plant import Method
from custom_components.heat_exchanger.analysis.readings import Channel
from custom_components.heat_exchanger.analysis.results import DataStatus, Estimate, Fault, FaultKind, Operation, Status
from custom_components.heat_exchanger.settings.scheme import check_scheme
from demo.simulator import ProbeFault, simulate, simulate_each

SLIP = Upset("T2 slips", ProbeFault("slipped", "hot_outlet", 10, 15))
NAMED = (Fault(FaultKind.SLIPPED, (Channel.HOT_OUTLET,), 0),)
MISNAMED = (Fault(FaultKind.SLIPPED, (Channel.COLD_INLET,), 0),)


def showing(cleanliness, **changes):
    estimate = Estimate(cleanliness, cleanliness - 0.05, cleanliness + 0.05, 0, 0, 0, 0, 0)
    status = Status(Method.RESISTANCE, Operation(DataStatus.OK, duty=1e5), estimate, needs_cleaning=cleanliness < 0.6)
    return replace(status, **changes)


@pytest.mark.parametrize(
    ("true", "during", "after", "failed"),
    [
        (0.9, {"faults": NAMED}, {}, set()),
        (0.9, {}, {}, {"Unreported"}),
        (0.9, {"faults": MISNAMED}, {}, {"Unreported", "Wrongly blamed"}),
        (0.9, {"faults": NAMED, "needs_cleaning": True}, {}, {"False alarms"}),
        (0.5, {"faults": NAMED, "needs_cleaning": False}, {}, {"Missed alarms"}),
        (0.9, {"faults": NAMED, "estimate": showing(0.7).estimate}, {}, {"Wrong figures"}),
        (0.9, {"faults": NAMED, "operation": Operation(DataStatus.OK, duty=0.0)}, {}, {"Wrong figures"}),
        (0.9, {"faults": NAMED}, {"faults": NAMED}, {"Outlasting"}),
        (0.9, {"faults": NAMED}, {"operation": Operation(DataStatus.IDLE)}, {"Outlasting"}),
    ],
)
def test_each_check_catches_its_own_failure(true, during, after, failed):
    days = {5: {}, 12: during, 25: after}
    noons = [faults.Noon(day, true, showing(true, **changes), showing(true)) for day, changes in days.items()]
    assert {name for name, check in faults.CHECKS.items() if list(check(SLIP, noons))} == failed


def test_every_plant_binds_all_that_it_logs():
    for name, site in PLANTS.items():
        season = simulate(replace(site.draw(0), days=2, stops=0))
        check_scheme(dict.fromkeys(season.columns, "sensor.any") | site.told(season))
        assert plant_of(season, site.told(season)).inputs == set(season.columns), name


@pytest.mark.parametrize("scheme", ["energy total", "three probes"])
def test_every_fault_changes_the_log(scheme):
    site = SCHEMES[scheme]
    scenario = replace(site.scenario, days=40, instruments=replace(site.scenario.instruments, interval=1800))
    upsets = [upset for upset in upsets_of(site) if upset.debris == 1]
    seasons = simulate_each(scenario, (upset.befall(scenario).instruments for upset in upsets))
    assert len({b"".join(map(bytes, season.columns.values())) for season in seasons}) == len(upsets)
