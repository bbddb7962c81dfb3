"""Who may call each action."""

import pytest
from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized, UnknownUser
from pytest_homeassistant_custom_component.common import MockUser

from custom_components.heat_exchanger.const import DOMAIN
from tests.site import BOILER, FOULED

DAY = {"start": "2026-01-01", "end": "2026-01-02"}
TIMES = {"start": "2026-01-01 00:00", "end": "2026-01-02 00:00"}
READING = dict.fromkeys(
    ("analyze", "rate", "size", "two_stage", "compare", "economics", "get_history", "create_report")
)
CONTROLLING = dict.fromkeys(("record_cleaning", "record_changeover"))
ADMINISTERING = {
    "delete_cleaning": {"time": TIMES["start"]},
    "set_baseline": DAY,
    "clear_baseline": {},
    "import_log": {"path": "log.csv"},
    "undo_import": {},
    "backfill": {},
    "delete_history": TIMES,
}


def user_with(site, entities):
    user = MockUser().add_to_hass(site.hass)
    user.mock_policy({"entities": entities})
    return Context(user_id=user.id)


async def test_every_action_is_covered_here_or_with_the_notices(site):
    known = {*READING, *CONTROLLING, *ADMINISTERING, "send_notices", "get_cleaning_plan"}
    assert site.hass.services.async_services_for_domain(DOMAIN).keys() == known


async def test_a_read_only_user_may_look_and_calculate_but_change_nothing(site, hass_read_only_user):
    reader = Context(user_id=hass_read_only_user.id)
    await site.add(FOULED)
    for action, data in (CONTROLLING | ADMINISTERING).items():
        with pytest.raises(Unauthorized):
            await site.call(action, context=reader, **data or {})
    assert (await site.call("get_history", context=reader))["cleanings"] == []
    assert (await site.call("analyze", context=reader))["phi"] == pytest.approx(0.759, abs=0.001)


async def test_an_exchanger_is_not_revealed_to_one_who_may_not_read_it(site):
    stranger = user_with(site, {"entity_ids": {"light.porch": True}})
    assert (await site.call("analyze", context=stranger, **BOILER, **FOULED))["condition"] == "fouled"
    entry = await site.add(FOULED)
    for action in READING:
        with pytest.raises(Unauthorized):
            await site.call(action, context=stranger)
    site.entry = None
    for action, field in (("two_stage", "first_stage_entry_id"), ("compare", "control_entry_id")):
        with pytest.raises(Unauthorized):
            await site.call(action, context=stranger, **{field: entry.entry_id})


async def test_whoever_may_press_the_button_may_record(site):
    await site.add(FOULED)
    crew = user_with(site, {"entity_ids": {site.entities()["record_cleaning"].entity_id: True}})
    for action in CONTROLLING:
        data = {"config_entry_id": site.entry.entry_id}
        await site.hass.services.async_call(DOMAIN, action, data, blocking=True, context=crew)
    assert (len(site.history.cleanings()), len(site.history.journal.changeovers)) == (1, 1)
    with pytest.raises(Unauthorized):  # the response holds the cleanliness
        await site.call("record_cleaning", context=crew)


async def test_a_deleted_user_may_do_nothing(site):
    await site.add(FOULED)
    with pytest.raises(UnknownUser):
        await site.call("get_history", context=Context(user_id="gone"))
