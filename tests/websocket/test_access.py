"""Every command follows entity permissions: read to see, control to change."""

import pytest

from tests.site import FOULED

from .conftest import Panel

READING = {"season": {}, "boundary_curves": {}, "history": {}, "hours": {"start": 0, "end": 1}, "prefill": {}}
CHANGING = {
    "amend_log": {"add": [{"kind": "cleaning"}]},
    "choose_baseline": {"period": None},
    "open_log": {"file_id": "0"},
    "preview_log": {"upload": 1},
    "import_log": {"upload": 1, "columns": {}},
    "undo_import": {},
}


async def test_no_command_is_left_out_here(hass, site):
    registered = {name.partition("/")[2] for name in hass.data["websocket_api"] if name.startswith("heat_exchanger/")}
    assert registered == {"subscribe", *READING, *CHANGING}


async def test_a_user_who_may_only_read_sees_all_and_changes_nothing(site, connect):
    await site.add(FOULED)
    panel = Panel(site, await connect())

    for command, fields in READING.items():
        assert await panel.ask(command, **fields)
    for command, fields in CHANGING.items():
        assert await panel.refusal(command, **fields) == "unauthorized"
    assert site.history.cleanings() == []


async def test_an_exchanger_that_a_user_may_not_read_is_not_found(site, panel):
    await site.add(FOULED)
    _, *others = site.entities().values()
    panel.card.user.mock_policy({"entities": {"entity_ids": {row.entity_id: True for row in others}}})

    for command, fields in (READING | CHANGING).items():
        assert await panel.refusal(command, **fields) == "exchanger_not_found"


@pytest.mark.parametrize("control", [True, False])
async def test_the_right_to_control_is_given_exchanger_by_exchanger(site, panel, control):
    await site.add(FOULED)
    rights = {row.entity_id: {"read": True, "control": control} for row in site.entities().values()}
    panel.card.user.mock_policy({"entities": {"entity_ids": rights}})

    await panel.card.ask("subscribe")

    assert (await panel.card.exchangers())["Substation"]["may_control"] is control
