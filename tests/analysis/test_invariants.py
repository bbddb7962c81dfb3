"""What must hold on any plant, whatever befalls its probes. The draws are seeded."""

from dataclasses import replace
from functools import cache
from itertools import pairwise

import numpy as np
import pytest

from benchmarks.plants import (
    BOILERS,
    BUILDINGS,
    CLEAN_START,
    DISTRICT,
    LOOP,
    NEVER,
    SHARED,
    THREE_PROBES,
    Site,
    fitted,
)
from custom_components.heat_exchanger.analysis.monitor import Monitor
from custom_components.heat_exchanger.analysis.plant import Logbook
from custom_components.heat_exchanger.analysis.readings import DAY
from custom_components.heat_exchanger.analysis.results import Basis
from demo.simulator import Datasheet, Growth, simulate

DAYS, FROM, UNTIL = 36, 26, 30
GROWTH = Growth("kern_seaton", cleanliness=0.42, days=24, time_constant=40)
SCHEMES = {"boiler house": BOILERS, "hot water": LOOP, "three probes": THREE_PROBES, "shared meter": SHARED}
PLANTS = BUILDINGS | SCHEMES | {"district": DISTRICT}
HEATING = [*BUILDINGS, "district", "boiler house"]


def short(scenario, **changes):
    interval = 120 if scenario.circulation else 600
    scenario = fitted(scenario, *scenario.instruments.inputs, gaps=(), interval=interval)
    steps = tuple((day / 5, flow) for day, flow in scenario.pump_changes)
    usual = {"days": DAYS, "coldest_day": 25, "growth": GROWTH, "cleanings": (), "pump_changes": steps}
    return replace(scenario, **usual | changes)


def noons(replay, first=0):
    return [replay.until(day + 0.5) for day in range(first, replay.season.scenario.days)]


@cache
def sound(name):
    """Return a fouling plant on the eve of a disturbance, and what it shows at each noon without one."""
    replay = Site(short(PLANTS[name]), settings=CLEAN_START).replay(60 + list(PLANTS).index(name))
    before = [replay.until(day + 0.5) for day in range(FROM)]
    return replace(replay, monitor=replay.monitor.copy()), before + noons(replay, FROM)


def assert_no_rise(statuses):
    estimates = [status.estimate for status in statuses if status.estimate]
    assert all(now.cleanliness <= then.high for then, now in pairwise(estimates))


@pytest.mark.parametrize("name", PLANTS)
def test_sound_sensors_raise_no_repair_and_nothing_but_a_cleaning_cleans(name):
    _, statuses = sound(name)
    assert not [status.faults for status in statuses if status.faults]
    assert_no_rise(statuses)
    assert statuses[-1].needs_cleaning


def bypass(hours, random):
    """A valve round the exchanger keeps the primary flow constant."""
    drop = hours["hot_inlet"] - hours["hot_outlet"]
    flow = (hours["cold_outlet"] - hours["cold_inlet"]) / np.maximum(drop, 1)
    hours["hot_outlet"] = hours["hot_inlet"] - drop * np.minimum(flow / (1.2 * np.nanpercentile(flow, 95)), 1)


def noisy(hours, random):
    hours["hot_outlet"] += random.normal(0, random.uniform(1, 3), len(hours))


def swapped(hours, random):
    one, other = random.permutation(["hot_inlet", "hot_outlet", "cold_inlet", "cold_outlet"])[:2]
    hours[one], hours[other] = hours[other].copy(), hours[one].copy()


def in_the_air(hours, random):
    hours[random.choice(["hot_inlet", "hot_outlet", "cold_outlet"])] = 24 + random.normal(0, 0.5, len(hours))


def slipped(hours, random):
    port = random.choice(["hot_outlet", "cold_inlet", "cold_outlet"])
    hours[port] -= random.uniform(0.1, 0.25) * (hours[port] - 20)


def on_a_code(hours, random):
    hours["hot_inlet"] = random.uniform(150, 240)
    hours["moved"] &= 0b1110


@pytest.mark.parametrize("draw", range(4))
@pytest.mark.parametrize("disturb", [bypass, noisy, swapped, in_the_air, slipped, on_a_code])
def test_the_reference_the_past_and_a_standing_alarm_outlive_a_disturbance(disturb, draw):
    random = np.random.default_rng([draw, *disturb.__name__.encode()])
    # Outlets that change places look just like a cleaning after a stop, or where they cross by themselves.
    names = [name for name in HEATING if not (PLANTS[name].building.throttles or PLANTS[name].night_stop)]
    names = names if disturb is swapped else HEATING
    eve, untroubled = sound(str(random.choice(names)))
    replay = replace(eve, monitor=eve.monitor.copy(), windows=eve.windows.copy())
    disturb(replay.windows[slice(*np.searchsorted(replay.windows["start"], (eve.time(FROM), eve.time(UNTIL))))], random)

    statuses = noons(replay, FROM)

    assert untroubled[FROM - 1].needs_cleaning
    assert all(status.needs_cleaning for status in statuses)
    assert (statuses[-1].faults, statuses[-1].reference.start) == ((), untroubled[-1].reference.start)
    assert statuses[-1].estimate.cleanliness == pytest.approx(untroubled[-1].estimate.cleanliness, abs=0.08)
    assert all(day.cleanliness for day in replay.monitor.days()[1:FROM])
    assert not replay.monitor.cleanings()


def test_a_chosen_baseline_outlives_a_bypass():
    replay = Site(short(BOILERS, growth=Growth(cleanliness=0.5, days=24))).replay(1)
    replay.monitor = Monitor(replay.monitor._tracker.plant, Logbook(baseline=(replay.time(0), replay.time(2))))
    during = np.searchsorted(replay.windows["start"], (replay.time(FROM), replay.time(UNTIL)))
    bypass(replay.windows[slice(*during)], None)
    assert [fault.kind for fault in replay.until(UNTIL - 0.5).faults] == ["bypass"]
    status = replay.until()
    assert (status.reference.basis, status.needs_cleaning) == (Basis.CHOSEN_PERIOD, True)


def test_a_bypass_from_the_first_day_never_becomes_the_reference():
    replay, moved = (Site(short(BOILERS, growth=NEVER, bypass=bypass)).replay(2) for bypass in (True, False))
    assert replay.until(12).estimate is None
    replay.windows = moved.windows
    status = replay.until()
    assert replay.day(status.reference.start) >= 12
    assert (status.estimate.cleanliness > 0.95, status.faults, replay.monitor.cleanings()) == (True, (), [])


@pytest.mark.parametrize("name", ["deep setback", "mixing valve", "air heater", "pump on constant ΔT", "hot water"])
def test_a_true_meter_and_datasheet_do_no_harm(name):
    eve, bare = sound(name)
    site = Site(fitted(eve.season.scenario, "hot_flow"), "datasheet")
    informed, truth = (
        noons(site.follow(simulate(site.scenario, 60 + list(PLANTS).index(name)))),
        eve.season.truth.cleanliness,
    )

    def error(statuses):
        return np.mean([abs(status.estimate.cleanliness - true) for status, true in zip(statuses, truth, strict=True)])

    assert error(informed) < min(error(bare) + 0.005, 0.025)
    assert not any(status.faults for status in informed)
    for status, true in zip(informed, truth, strict=True):
        assert status.needs_cleaning == (true < 0.6) or 0.53 < true < 0.65


@pytest.mark.parametrize("seed", range(4))
def test_returns_that_read_alike_send_no_crew(seed):
    """A unit that is far too large runs at the pinch, where its probes' drift and leak outweigh any deposit."""
    sheet = Datasheet(130, 70, 60, 85, 400, margin=2.5)
    scenario = fitted(short(DISTRICT, datasheet=sheet, growth=NEVER), *["hot_flow"] * (seed % 2), leak=0.02)
    replay = Site(scenario).replay(seed)
    replay.windows["hot_outlet"] += (
        (replay.windows["start"] - replay.time(0)) / DAY / DAYS * np.random.default_rng(seed).uniform(0.5, 1)
    )
    gaps = replay.windows["hot_outlet"] - replay.windows["cold_inlet"]
    assert np.nanpercentile(gaps, 90) < 2
    assert not any(status.needs_cleaning for status in noons(replay))


@pytest.mark.parametrize("name", ["staged pump", "night stops", "hot water", "three probes"])
def test_the_result_depends_on_the_hours_and_not_on_how_they_were_cut(name):
    random = np.random.default_rng(list(name.encode()))
    site = Site(short(PLANTS[name], days=16, growth=Growth(days=8), cleanings=(11.6,)))
    whole = site.replay(3)
    slipped(whole.windows[100:150], random)
    plant, logbook = whole.monitor._tracker.plant, Logbook(baseline=(whole.time(1), whole.time(2.5)))
    at_once, in_pieces = Monitor(plant, logbook), Monitor(plant, logbook)

    at_once.advance(whole.windows)
    for end in (*np.sort(random.integers(1, len(whole.windows), 25)), None):
        in_pieces.advance(whole.windows[:end])
        in_pieces.status(whole.time(16))
        in_pieces = Monitor.restore(plant, logbook, in_pieces.snapshot())

    one, other = ([(day.cleanliness, day.low, day.high) for day in each.days()] for each in (at_once, in_pieces))
    assert np.array(one, float) == pytest.approx(np.array(other, float), abs=1e-6, nan_ok=True)
    assert [day.needs_cleaning for day in at_once.days()] == [day.needs_cleaning for day in in_pieces.days()]
    assert at_once.status(whole.time(16)).faults == in_pieces.status(whole.time(16)).faults
