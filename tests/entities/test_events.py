"""Events tell of what has just happened, once."""

from datetime import timedelta

import pytest

from tests.site import BOILER, CLEAN, FOULED


def fired(site, written):
    entity_id = site.entities()["events"].entity_id
    states = {state.state: state for state in written if state.entity_id == entity_id and state.state[0].isdigit()}
    return [state.attributes for state in states.values()]


async def test_the_need_for_cleaning_is_announced_once_and_not_again_after_a_restart(site):
    await site.add(FOULED)
    written = site.record_writes()

    await site.hold(FOULED, hours=9, every=600)
    await site.reload()
    await site.hold(FOULED, hours=2, every=600)

    (event,) = fired(site, written)
    assert (event["event_type"], event["reasons"]) == ("cleaning_needed", ["cleanliness"])
    assert event["cleanliness"] == pytest.approx(34.2, abs=1)


async def test_it_is_announced_again_when_it_comes_back(site):
    await site.add(CLEAN, BOILER | {"sensor_checks": False, "confirmation_time": 0})
    written = site.record_writes()

    for readings in (FOULED, CLEAN, FOULED):
        await site.hold(readings, hours=0.2, every=60)

    assert [event["event_type"] for event in fired(site, written)] == ["cleaning_needed"] * 2


async def test_imports_and_recomputations_replay_nothing(site):
    await site.add()
    written = site.record_writes()

    await site.past(FOULED, days=10, until=35)
    await site.past(CLEAN, days=29, until=5)
    await site.past(FOULED, days=5)
    await site.reload(cleanliness_limit=55)
    await site.hold(FOULED, hours=2, every=600)

    assert site.state("needs_cleaning").state == "on"
    assert site.state("last_cleaning").attributes["source"] == "detected"
    assert not fired(site, written)


async def test_a_cleaning_that_nobody_recorded_is_announced_with_its_gain(site):
    await site.add()
    await site.past(FOULED, days=10)
    written = site.record_writes()

    site.freezer.tick(timedelta(hours=12))
    for _ in range(5):  # as the live feed delivers them, but a day at a time
        site.freezer.tick(timedelta(days=1))
        site.history.offer(site.windows(CLEAN, days=1))
        await site.tick(60)

    (event,) = fired(site, written)
    assert event["event_type"] == "cleaning_detected"
    assert event["gain"] == pytest.approx(100 - 34, abs=8)
    assert site.state("needs_cleaning").state == "off"
