"""States are written rarely, yet at once when it matters."""

from collections import Counter

import pytest

from custom_components.heat_exchanger.runtime.pacing import Allowance
from tests.site import BOILER, CLEAN, FOULED, OFFLINE, PORTS, STOPPED, ports


async def test_noisy_fast_inputs_are_published_rarely_and_rounded(site):
    readings = FOULED | {"hot_flow": 5}
    await site.add(readings)
    await site.hold(readings, hours=1)
    written = site.record_writes()

    await site.hold(readings, hours=2, every=10, noise=0.2)

    assert len(written) * 12 < 600
    assert all(len(state.state.partition(".")[2]) <= 4 for state in written)


async def test_a_restless_plant_cannot_flood_the_recorder(site):
    await site.add(FOULED | {"hot_flow": 5})
    written = site.record_writes()

    for turn in range(40):
        draw = ports(105, 64 - turn % 7, 47.5, 59.1 + turn % 5) | {"hot_flow": 2 + turn % 4}
        await site.hold(draw if turn % 3 else STOPPED, hours=0.1, every=60)

    # A burst of eight, four an hour, and the hourly refresh.
    assert 8 < max(Counter(state.entity_id for state in written).values()) <= 8 + 4 * 4 + 4


async def test_changing_detail_is_kept_out_of_the_recorder(site):
    await site.add(FOULED)
    state = site.state("cleanliness")

    assert {"low", "high", "measured_at"} <= state.state_info["unrecorded_attributes"]
    assert not any(isinstance(value, list | dict) for value in state.attributes.values())


async def test_sources_that_first_become_valid_show_without_waiting_for_the_clock(site):
    await site.add(OFFLINE)

    for port, value in FOULED.items():
        site.report({port: value})
        await site.settle()

    assert site.number("phi_ratio") == pytest.approx(0.342, abs=0.005)


async def test_a_stop_shows_within_a_sample(site):
    await site.add(FOULED)
    await site.hold(FOULED, hours=1)

    await site.hold(STOPPED, hours=2 / 60, every=60)

    assert site.state("data_status").state != "ok"


@pytest.mark.parametrize(("kelvins_an_hour", "evaluations"), [(0, range(8, 10)), (4, range(16, 18))])
async def test_a_plant_that_stands_still_is_evaluated_half_as_often_as_one_that_drifts(
    site, kelvins_an_hour, evaluations
):
    await site.add(FOULED)
    await site.hold(FOULED, hours=2.2)
    published = []
    site.coordinator.async_add_listener(lambda: published.append(site.coordinator.data))

    for minute in range(240):
        await site.hold(
            {port: value + kelvins_an_hour * minute / 60 for port, value in FOULED.items()}, 1 / 60, every=60
        )

    assert len(published) in evaluations


async def test_sliders_answer_at_once(site):
    def slide(readings):
        for port, value in readings.items():
            site.hass.states.async_set(f"input_number.{port}", value, {"unit_of_measurement": "°C"})

    slide(CLEAN)
    await site.add(settings=BOILER | {port: f"input_number.{port}" for port in PORTS} | {"sensor_checks": False})

    for readings, ratio in [(FOULED, 0.342), (CLEAN, 1)] * 6:
        slide(readings)
        await site.settle()
        assert site.number("phi_ratio") == pytest.approx(ratio, abs=0.005)

    written = site.record_writes()
    for step in range(200):  # an automation, not a person
        slide({"cold_outlet": 90 + step % 5})
        await site.settle()
    assert max(Counter(state.entity_id for state in written).values()) <= 60


async def test_exchangers_take_their_samples_at_different_moments(site):
    coordinators = [
        (await site.add(FOULED, entry_id=f"exchanger_{index}")).runtime_data.coordinator for index in range(8)
    ]
    counts = []
    for _ in range(60):
        before = [coordinator.sources.values for coordinator in coordinators]
        await site.tick(1)
        sampled = [coordinator.sources.values is not old for coordinator, old in zip(coordinators, before, strict=True)]
        counts.append(sum(sampled))

    assert sum(counts) == len(coordinators)
    assert max(counts) <= 2


def test_an_allowance_refills_with_time_up_to_its_burst():
    allowance = Allowance(burst=2, interval=10)

    assert [allowance.take(time) for time in (0, 0, 0, 9, 10, 1000, 1000, 1000)] == [1, 1, 0, 0, 1, 1, 1, 0]
