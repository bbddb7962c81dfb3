"""When a source counts as too slow."""

import pytest

from custom_components.heat_exchanger.analysis.readings import HOUR, PORTS, Channel
from custom_components.heat_exchanger.sources.pace import Pace, TotalPace
from tests.site import CLEAN, FOULED

RUNNING = dict(zip(PORTS, FOULED.values(), strict=True))
STOPPED = dict.fromkeys(PORTS, 22)


@pytest.mark.parametrize(
    ("reports", "slow"),
    [
        ([(12, 61), (24, 60), (36, 61)], False),  # whole degrees, once up and once down a day
        ([(6, 60), (12, 60), (18, 60)], False),  # the same, with a heartbeat
        ([(1, 60.52), (7, 61.03), (13, 60.5), (19, 60.6)], False),  # sent on a change of half a degree
        ([(6, 63.1), (12, 61.7), (18, 57.2)], True),
        ([(24, 60.03), (48, 59.98)], True),
        ([(0.1, 60.1), (0.2, 60), (6.2, 61), (12.2, 60)], True),  # it used to report a tenth
    ],
)
def test_a_probe_is_slow_only_if_it_misses_changes(reports, slow):
    pace = Pace(0, 60, probe=True)
    assert any([pace.is_slow(hour * HOUR, value) for hour, value in reports]) is slow  # noqa: C419


def verdicts(pace, spells):
    """Return whether the total counts as slow after each spell of (hours, hours between changes, temperatures)."""
    minute, total, slow, found = 0, 1e12, False, []
    for hours, pause, temperatures in spells:
        for step in range(1, hours * 12 + 1):
            minute += 5
            total += 1e9 * (step % round(pause * 12) == 0)
            verdict = pace.is_slow(minute * 60, temperatures | {Channel.ENERGY: total})
            slow = slow if verdict is None else verdict
        found.append(slow)
    return found


@pytest.mark.parametrize(("pause", "slow"), [(0.25, False), (1, False), (1.5, False), (2, True), (6, True), (24, True)])
def test_a_total_is_slow_until_it_speeds_up(pause, slow):
    assert verdicts(TotalPace(may_stand_hot=False), [(20, pause, RUNNING), (4, 1, RUNNING)]) == [slow, False]


@pytest.mark.parametrize("stop", [STOPPED, RUNNING | {Channel.RUNNING: 0}, RUNNING | {Channel.COLD_OUTLET: 49}])
def test_a_total_may_stand_while_the_plant_does(stop):
    assert not any(verdicts(TotalPace(may_stand_hot=False), [(3, 0.25, RUNNING), (72, 99, stop)] * 2))


def test_a_water_heater_may_stand_hot_for_days():
    assert not any(verdicts(TotalPace(may_stand_hot=True), [(3, 0.25, RUNNING), (72, 99, RUNNING)]))


def test_a_water_heaters_total_may_not_stand_while_the_taps_run():
    pace = TotalPace(may_stand_hot=True)
    samples = (RUNNING | {Channel.HOT_OUTLET: 60 + step % 2 * 4, Channel.ENERGY: 1e12} for step in range(24 * 12))
    assert [pace.is_slow(300 * step, values) for step, values in enumerate(samples)][-1]


async def test_a_slow_total_is_the_only_fault_and_ends_when_it_speeds_up(site):
    await site.add(CLEAN | {"heat_energy": 100})
    for report in range(1, 5):
        await site.hold(CLEAN, hours=2, every=1200)
        site.report({"heat_energy": 100 + report})
    await site.hold(CLEAN, hours=0.5)
    assert [(fault.kind, fault.channels) for fault in site.coordinator.data.faults] == [("too_slow", ("heat_energy",))]
    assert site.coordinator.data.operation.status != "idle"

    for report in range(1, 9):
        site.report({"heat_energy": 104.25 + report / 12})
        await site.hold(CLEAN, hours=1 / 6)
    assert not site.coordinator.data.faults
