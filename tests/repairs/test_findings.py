"""Repairs for what the analysis finds in pipework and meters, and for stored settings."""

import pytest
from homeassistant.helpers.translation import async_get_translations

from custom_components.heat_exchanger.analysis.readings import PORTS, Channel
from custom_components.heat_exchanger.analysis.results import Fault, FaultKind
from custom_components.heat_exchanger.const import DOMAIN
from custom_components.heat_exchanger.repairs.meter_scale import likely_units, power_of_ten
from tests.site import BOILER, CLEAN, START
from tests.statuses import reporting

from .test_repairs import Dialog

METERED = CLEAN | {"hot_flow": 5, "heat_power": 170}


def fault(kind, *channels, size=None):
    return (Fault(kind, channels, START.timestamp(), size),)


async def only_repair(site):
    """Return the one repair's ID without the entry's, and its texts as they are shown."""
    (issue,) = site.repairs().values()
    texts = await async_get_translations(site.hass, site.hass.config.language, "issues", [DOMAIN])
    own = {key: text for key, text in texts.items() if f".issues.{issue.translation_key}." in key}
    assert any(".fix_flow." in key for key in own) is issue.is_fixable
    shown = "\n".join(text.format(**issue.translation_placeholders) for text in own.values())
    return issue.issue_id.removeprefix(f"{site.entry.entry_id}_"), shown


@pytest.mark.parametrize(
    ("found", "issue_id", "phrase"),
    [
        ({"faults": fault(FaultKind.BYPASS, Channel.HOT_OUTLET), "at_least": 0.178}, "bypass_hot_outlet", "least 17 %"),
        ({"faults": fault(FaultKind.BYPASS, Channel.HOT_OUTLET)}, "bypass_hot_outlet", "the exchanger's own outlet"),
        ({"faults": fault(FaultKind.CONTRADICTED, *PORTS)}, "contradicted_" + "_".join(PORTS), "meter shows a flow"),
        ({"faults": fault(FaultKind.FROZEN, *PORTS)}, "frozen_" + "_".join(PORTS), "seldom fail together"),
        ({"faults": fault(FaultKind.FROZEN, Channel.HOT_INLET)}, "frozen_hot_inlet", "while the others moved"),
        ({"faults": fault(FaultKind.SLIPPED, Channel.HOT_OUTLET, size=-4.02)}, "slipped_hot_outlet", "about 4.0 K"),
        ({"faults": fault(FaultKind.METER_SCALE, Channel.POWER, size=3.5)}, "meter_scale_heat_power", "were: **MJ/h"),
        ({"faults": fault(FaultKind.METER_SCALE, Channel.POWER, size=0.094)}, "meter_scale_heat_power", "about 0.1 ×"),
        ({"faults": fault(FaultKind.METER_SCALE, Channel.POWER, size=2)}, "meter_scale_heat_power", "cannot account"),
        ({"faults": fault(FaultKind.METER_SCALE, Channel.POWER)}, "meter_scale_heat_power", "cannot account"),
        (
            {"faults": fault(FaultKind.METER_SCALE, Channel.HOT_MASS_FLOW, size=1040)},
            "meter_scale_hot_mass_flow",
            "about 1000 ×",
        ),
    ],
)
async def test_each_finding_is_worded_in_full_under_the_id_of_its_kind(site, found, issue_id, phrase):
    with reporting(**found):
        await site.add(METERED)

    name, shown = await only_repair(site)
    assert name == f"sensor_{issue_id}"
    assert phrase in shown


@pytest.mark.parametrize(
    ("channel", "stated", "factor", "true_unit"),
    [
        (Channel.POWER, "kW", 3.6, "MJ/h"),  # 1 kW is 3.6 MJ/h
        (Channel.POWER, "kW", 1000, "W"),
        (Channel.POWER, "кВт", 1 / 1163, "Gcal/h"),
        (Channel.ENERGY, "Gcal", 1.163, "MWh"),
        (Channel.ENERGY, "MWh", 1 / 1.163, "Gcal"),
        (Channel.ENERGY, "Гкал", 4.19, "GJ"),
        (Channel.ENERGY, "GJ", 1 / 3.6, "MWh"),
        (Channel.HOT_FLOW, "L/min", 60, "L/h"),
        (Channel.HOT_FLOW, "L/h", 1 / 60, "L/min"),
        (Channel.HOT_FLOW, "m³/h", 1 / 3.6, "L/s"),
        (Channel.HOT_FLOW, "t/h", 1000, "kg/h"),
    ],
)
def test_the_unit_that_would_make_a_meter_true_is_named_first(channel, stated, factor, true_unit):
    assert likely_units(channel, stated, factor * 1.02)[0] == true_unit


def test_no_slip_is_named_where_none_fits():
    assert likely_units(Channel.POWER, "kW", 2) == []
    assert likely_units(Channel.POWER, "horses", 3.6) == []
    assert [power_of_ten(factor) for factor in (1.1, 5, 11, 0.009)] == [None, None, 10, 0.01]


async def test_a_shared_meter_is_declared_in_the_repair(site):
    with reporting(faults=fault(FaultKind.SHARED_METER, Channel.HOT_FLOW)) as found:
        await site.add(METERED)
        assert (await only_repair(site))[0] == "sensor_shared_meter_hot_flow"
        dialog = await Dialog(site, "sensor_shared_meter").open()
        found.clear()
        await dialog.answer()

    assert site.coordinator.plant.shared_meter
    assert not site.repairs()


async def test_hot_water_probes_go_by_their_own_pipes(site):
    with reporting(faults=fault(FaultKind.SWAPPED, Channel.COLD_INLET, Channel.COLD_OUTLET)):
        await site.add(CLEAN, {"application": "hot_water"})

    _, shown = await only_repair(site)
    assert all(phrase in shown for phrase in ("**В1**", "**T3**", "inlet (В1)"))
    assert "T21" not in shown


@pytest.mark.parametrize(("language", "unit"), [("en", "Gcal/h"), ("ru", "Гкал/ч")])
async def test_a_stored_datasheet_with_gigacalories_for_kilowatts_loads_with_a_repair(site, language, unit):
    await site.hass.config.async_update(language=language)
    await site.settle()
    await site.add(CLEAN, BOILER | {"design_power": 0.35, "area": 1})

    name, shown = await only_repair(site)
    assert name == "datasheet_contradictory"
    assert unit in shown

    await site.reload(design_power=407, area=6.6)
    assert not site.repairs()


async def test_a_failing_analysis_is_told_of_until_it_succeeds(site):
    def fail(_):
        raise ValueError("<b>bad</b>")

    with reporting(estimate=fail) as found:
        await site.add(CLEAN)
        name, shown = await only_repair(site)
        assert name == "recomputation_failed"
        assert r"ValueError: \<b\>bad" in shown

        found.clear()
        await site.hold(CLEAN, hours=1)

    assert not site.repairs()
