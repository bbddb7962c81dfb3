"""`analyze`, `rate`, `size` and `two_stage`, as an operator calls them."""

import json

import pytest
from homeassistant.exceptions import ServiceValidationError

from tests.site import BOILER, CLEAN, FOULED, OFFLINE, ports
from tests.units import CHEVRON, COOLER, DATASHEET, KHARKIV, SECTIONAL

TEST_RUN = KHARKIV | ports(68, 53, 9.8, 58) | {"cold_flow": 15.43}
NEED = {"hot_inlet": 68, "cold_inlet": 9.8, "cold_outlet": 58, "cold_flow": 15.43}
RATING = KHARKIV | NEED | {"fouling_resistance": 0.7548}
SCHEME = RATING | {"heating_return": 41, "heating_flow": 68.6}
SIZING = ports(70, 45, 10, 55) | {"design_k": 5000, "heat_power": 250, "fouling_resistance": 0.25}
STEAM = COOLER | {"hot_steam": True}


def warnings(answer):
    return [warning["code"] for warning in answer["warnings"]]


def without(data, *keys):
    return {key: value for key, value in data.items() if key not in keys}


async def test_andreevs_test_run(site):
    got = await site.call("analyze", **TEST_RUN)
    expected = {"power": 857.4, "lmtd": 22.69, "k": 674.8, "effectiveness": 0.83, "fouling_resistance": 0.7548}
    assert {key: got[key] for key in expected} == pytest.approx(expected, rel=0.005)
    assert (got["hot"]["mass_flow"], got["hot_flow"], got["flow_ratio"]) == pytest.approx((49.24, 50.1, 0.31), rel=0.01)
    assert (got["cold"]["kinematic_viscosity"], got["cold"]["nusselt"]) == pytest.approx((0.748, 32.9), rel=0.015)
    assert (got["condition"], got["method"], got["warnings"]) == ("fouled", "resistance", [])


async def test_zhadnovs_diagnosis(site):
    got = await site.call("analyze", **BOILER, **FOULED)
    assert (got["phi"], got["phi_ratio"], got["cleanliness"]) == pytest.approx((0.7589, 0.3417, 34.2), rel=0.001)
    assert got["boundary_outdoor_temperature"] == pytest.approx(-17.5, abs=0.1)
    assert "Cleanliness is 34.2 %. The heating curve holds down to −17.5 °C" in got["summary"]
    assert (got["power"], warnings(got)) == (None, ["phi_depends_on_flow"])
    clean = await site.call("analyze", **BOILER, **CLEAN)
    assert (clean["fouling_resistance"], clean["condition"]) == (0, "clean")


async def test_a_flow_keeps_part_load_from_passing_for_cleanliness(site):
    low_load = {"hot_inlet": 90, "cold_inlet": 45, "hot_flow": 9, "cold_flow": 12}
    run = await site.call("rate", **DATASHEET, **low_load, fouling_resistance=0.3)
    reading = {key: run[key] for key in CLEAN}
    metered = await site.call("analyze", **DATASHEET, **reading, hot_flow=9)
    assert (metered["fouling_resistance"], metered["cleanliness"]) == pytest.approx((0.3, 40), rel=0.005)
    assert metered["phi_ratio"] > 0.6


async def test_a_datasheet_without_k_or_area_still_gives_cleanliness(site):
    datasheet = without(DATASHEET, "design_k")
    got = await site.call("analyze", **datasheet, **CLEAN, heat_power=1000)
    assert (got["cleanliness"], warnings(got)) == (100, ["clean_k_assumed"])


async def test_a_general_correlation_is_allowed_its_own_error(site):
    flows = {"hot_inlet": 80, "cold_inlet": 20, "hot_flow": 20, "cold_flow": 20}
    run = await site.call("rate", **CHEVRON, **flows, fouling_resistance=0)
    got = await site.call("analyze", **CHEVRON, **{key: run[key] for key in CLEAN}, cold_flow=30)
    assert got["fouling_resistance"] < 0
    assert "better_than_clean" in warnings(got)


async def test_several_readings_and_their_mean(site):
    got = await site.call("analyze", **TEST_RUN, readings=[{}, {"hot_outlet": 45, "cold_outlet": 64}])
    first, second = (reading["fouling_resistance"] for reading in got["readings"])
    assert first == pytest.approx(0.7548, rel=0.005)
    assert got["fouling_resistance"] == pytest.approx((first + second) / 2, abs=1e-4)
    assert got["fouling_resistance_spread"] == pytest.approx(abs(first - second) / 2**0.5, abs=1e-4)
    assert (got["cold_outlet"], got["cold"]["flow"], got["method"]) == (61, 15.43, "resistance")


async def test_two_meters_give_their_mean_and_the_balance(site):
    got = await site.call("analyze", **TEST_RUN, hot_flow=50.1 * 1.2)
    assert (got["power"], got["heat_balance_error"]) == pytest.approx((857.4 * 1.1, 20), rel=0.005)
    assert warnings(got) == ["poor_heat_balance"]


@pytest.mark.parametrize("meter", [{"cold_flow": 1.2}, {"heat_power": 20.86}])
@pytest.mark.parametrize("hot_outlet", [25, 300])
async def test_steam_takes_its_duty_from_the_water(site, meter, hot_outlet):
    got = await site.call("analyze", **STEAM, **ports(300, hot_outlet, 15, 30), **meter)
    assert got["power"] == pytest.approx(1.2 / 3.6 * 0.9976 * 4.183 * 15, rel=0.001)
    assert got["k_per_metre"] == pytest.approx(got["power"] * 1000 / (5.434 * got["lmtd"]), rel=0.002)
    assert got["beta"] == pytest.approx(got["k_per_metre"] / got["clean_k_per_metre"], abs=0.002)
    assert (got["phi"], got["hot"], got["hot_flow"]) == (None, None, None)


async def test_a_sectional_heater_needs_no_flow(site):
    got = await site.call("analyze", **SECTIONAL, **ports(70, 40, 20, 50))
    assert got["phi_ratio"] == pytest.approx(1.5 / 1.6)


@pytest.mark.parametrize(
    ("data", "codes"),
    [
        (FOULED, ["no_reference"]),
        (without(BOILER, "design_k") | FOULED, ["phi_depends_on_flow", "clean_k_assumed"]),
        (FOULED | {"area": 9, "heat_power": 300}, ["clean_k_assumed", "k_not_corrected"]),
        (BOILER | ports(70, 40.5, 40, 55), ["phi_depends_on_flow", "better_than_clean", "pinched"]),
        (TEST_RUN | {"cold_flow": 1}, ["out_of_range"]),
        (ports(220, 190, 70, 95) | {"cold_flow": 5}, ["no_reference", "out_of_range"]),
    ],
)
async def test_weak_ground_is_named(site, data, codes):
    got = await site.call("analyze", **data)
    assert warnings(got) == codes
    assert (got["condition"] is None) == ("no_reference" in codes)


async def test_warnings_are_in_the_systems_language(site):
    site.hass.config.language = "ru"
    got = await site.call("rate", **without(RATING, "cold_outlet"), hot_flow=200)
    assert got["pressure_drop_high"]
    assert got["warnings"][0]["message"].startswith("Греющий контур: перепад давления")
    assert "расход греющей воды 200 м³/ч" in got["summary"]


async def test_a_missing_field_is_named_as_the_form_labels_it(site):
    with pytest.raises(ServiceValidationError, match=r"Still needed: Number of plates \[plates\]"):
        await site.call("rate", **without(RATING, "plates"))


async def test_a_configured_exchanger_supplies_settings_and_readings(site):
    await site.add(FOULED, DATASHEET)
    await site.hold(FOULED, 0.5, noise=0)
    assert (await site.call("analyze"))["phi_ratio"] == pytest.approx(0.3417, abs=0.001)
    assert (await site.call("analyze", **CLEAN, max_hot_inlet=120))["boundary_outdoor_temperature"] < -35
    rated = await site.call("rate")
    assert rated["fouling_resistance"] == pytest.approx(site.number("fouling_resistance"), abs=0.001)
    assert rated["boundary_outdoor_temperature"] == pytest.approx(site.number("boundary_outdoor_temperature"), abs=0.15)
    sized = await site.call("size")
    assert (sized["check"]["passes"], sized["clean_area"]) == (False, rated["area"])


async def test_an_exchanger_without_papers_is_rated_from_its_readings(site):
    readings = ports(90, 55, 45, 65) | {"heat_power": 200}
    await site.add(readings, {})
    await site.past(readings | {"heat_power": 200e3}, 10)
    await site.hold(readings, 1)
    got = await site.call("rate")
    assert (got["power"], got["hot_outlet"]) == pytest.approx((200, 55), rel=0.01)
    assert warnings(got) == ["from_present_readings"]
    assert (await site.call("analyze"))["phi_ratio"] == pytest.approx(1, abs=0.03)


async def test_an_offline_exchanger_asks_for_what_it_lacks(site):
    await site.add(OFFLINE, DATASHEET)
    for action, cause in (("analyze", "input_missing"), ("rate", "fouling_unknown")):
        with pytest.raises(ServiceValidationError) as refusal:
            await site.call(action)
        assert refusal.value.translation_key == cause
    assert (await site.call("rate", fouling_resistance=0))["power"] == pytest.approx(1000)


async def test_other_plates_on_a_configured_pack_leave_its_datasheet_behind(site):
    inline = await site.call("rate", **RATING | {"plates": 140})
    await site.add(OFFLINE, KHARKIV | DATASHEET | {"area": 56})
    rebuilt = await site.call("rate", **NEED, fouling_resistance=0.7548, plates=140)
    assert (rebuilt["area"], rebuilt["hot_flow"]) == (70, inline["hot_flow"])


async def test_andreevs_rating_with_remedies(site):
    got = await site.call("rate", **RATING)
    assert (got["hot_outlet"], got["hot_flow"], got["hot_pressure_drop"]) == pytest.approx((53, 50.1, 7.2), rel=0.01)
    remedies = {remedy["remedy"]: remedy for remedy in got["remedies"]}
    assert list(remedies) == ["as_is", "clean", "raise_hot_inlet", "raise_hot_flow", "add_plates", "double_passes"]
    assert (remedies["raise_hot_inlet"]["hot_inlet"], remedies["add_plates"]["area"]) == (73, 67.2)
    assert max(remedies.values(), key=lambda remedy: remedy["power_gain"])["remedy"] == "clean"


@pytest.mark.parametrize(
    ("deposit", "resistance"),
    [({}, 0.2 / 1.2), ({"deposit_type": "silicate"}, 0.2 / 0.35), ({"deposit_conductivity": 2}, 0.1)],
)
async def test_sizing_from_a_deposit(site, deposit, resistance):
    got = await site.call("size", **CLEAN, design_k=5000, deposit_thickness=0.2, **deposit)
    assert got["clean_phi"] == pytest.approx(2.2208 * (1 + 5 * resistance), abs=0.001)
    assert (got["area"], got["check"]) == (None, None)


async def test_the_ordered_exchanger_meets_the_need_when_fouled(site):
    order = await site.call("size", **SIZING)
    datasheet = ports(70, order["order_hot_outlet"], 10, order["order_cold_outlet"], prefix="design_")
    # Not exact: the order takes k as the same at both sets of temperatures, and the check does not.
    check = (await site.call("size", **SIZING, **datasheet, design_power=order["order_power"]))["check"]
    assert (check["hot_outlet"], check["cold_outlet"], check["area"]) == pytest.approx((45, 55, order["area"]), abs=0.2)


@pytest.mark.parametrize(
    ("unit", "verdicts"),
    [
        ({"area": 4.766, "design_hot_pressure_drop": 30}, (True, True, True)),
        ({"area": 4, "design_hot_pressure_drop": 30}, (False, False, True)),
        ({"area": 5, "design_hot_pressure_drop": 40}, (False, True, False)),
        ({"area": 5}, (None, True, None)),
    ],
)
async def test_a_unit_is_checked_for_temperatures_and_pressure_drop(site, unit, verdicts):
    check = (await site.call("size", **SIZING, **unit, allowed_hot_pressure_drop=30))["check"]
    assert (check["passes"], check["temperatures_ok"], check["hot_pressure_drop_ok"]) == verdicts


async def test_a_geometry_gives_the_k_to_size_with(site):
    got = await site.call("size", **KHARKIV, **ports(68, 53, 9.8, 58), heat_power=857.4, fouling_resistance=0.7548)
    assert (got["area"], got["fouled_k"]) == pytest.approx((56, 674.8), rel=0.005)


async def test_two_stages_with_a_cap_and_a_table(site):
    table = {"vary": "hot_inlet", "vary_to": 56, "vary_steps": 2, "conditions": [{"cold_flow": 8}]}
    got = await site.call("two_stage", **SCHEME, **table, first_stage_max_pressure_drop=10)
    assert got["first_stage"]["power"] + got["second_stage"]["power"] == pytest.approx(857.4, rel=0.005)
    assert (got["first_stage"]["hot_pressure_drop"], got["warnings"]) == (10, [])
    assert [(row["hot_inlet"], row["cold_flow"], row["reachable"]) for row in got["table"]] == [
        (68, 8, True),
        (68, 15.43, True),
        (56, 15.43, False),
    ]
    assert got["table"][1]["bypass_flow"] == got["bypass_flow"] > 0
    assert "58.0 °C" in got["table"][2]["reason"]
    json.dumps(got, allow_nan=False)


async def test_each_stage_has_its_own_settings_and_fouling(site):
    readings = ports(68, 53, 9.8, 58) | {"cold_flow": 15.43}
    entry = await site.add(readings, KHARKIV | {"application": "hot_water"})
    await site.hold(readings, 1, every=60)
    measured, site.entry = site.coordinator.data.estimate.resistance * 1000, None
    stages = {"second_stage_entry_id": entry.entry_id, "first_stage": {"plates": 60}, "fouling_resistance": 0.1}
    got = await site.call("two_stage", **KHARKIV, **stages, cold_inlet=9.8, scheme="parallel")
    assert (got["first_stage"]["area"], got["first_stage"]["fouling_resistance"]) == (30, 0.1)
    assert (got["second_stage"]["area"], got["second_stage"]["fouling_resistance"]) == pytest.approx(
        (56, measured), abs=1e-4
    )
    assert got["power"] == pytest.approx(857.4, rel=0.02)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"hot_inlet": 130, "heating_return": 70}, "first_stage_is_enough"),
        ({"scheme": "parallel", "first_stage_max_pressure_drop": 0.5}, "cap_exceeded"),
    ],
)
async def test_odd_states_of_a_scheme_are_named(site, changes, code):
    assert warnings(await site.call("two_stage", **SCHEME | changes)) == [code]


@pytest.mark.parametrize(
    ("action", "data", "cause"),
    [
        ("analyze", TEST_RUN | {"cold_flow": 600}, "negative_resistance"),
        ("analyze", TEST_RUN | {"cold_outlet": 70}, "cold_outlet_too_hot"),
        ("analyze", TEST_RUN | {"hot_outlet": 68}, "hot_side_not_cooled"),
        ("analyze", TEST_RUN | {"hot_flow": 5}, "meters_disagree"),
        ("analyze", TEST_RUN | {"cold_flow": "nan"}, "out_of_range"),
        ("analyze", TEST_RUN | {"config_entry_id": "gone"}, "exchanger_not_found"),
        ("analyze", STEAM | ports(300, 25, 15, 30), "steam_needs_water_flow"),
        ("rate", RATING | {"cold_outlet": 67}, "duty_unreachable"),
        ("rate", RATING | {"hot_flow": 20}, "duty_needs_more_flow"),
        ("rate", RATING | {"fouling_resistance": 0.0007548}, "resistance_unit"),
        ("rate", without(RATING, "cold_outlet"), "rating_goal_missing"),
        ("rate", without(RATING, *KHARKIV), "exchanger_size_unknown"),
        ("rate", STEAM | NEED, "steam_not_rated"),
        ("size", STEAM | SIZING, "steam_not_rated"),
        ("size", SIZING | {"deposit_thickness": 0.2}, "allowance_given_twice"),
        ("size", without(SIZING, "fouling_resistance"), "allowance_missing"),
        ("size", SIZING | {"allowed_cold_pressure_drop": 30}, "nothing_to_check"),
        ("size", SIZING | {"arrangement": "parallel"}, "beyond_arrangement"),
        ("two_stage", SCHEME | {"vary_to": 90}, "input_missing"),
        ("two_stage", SCHEME | {"vary": "cold_flow", "vary_to": -5}, "out_of_range"),
        ("two_stage", SCHEME | {"conditions": [{"heating_return": 99}]}, "heating_return_impossible"),
    ],
)
async def test_bad_input_is_refused_with_its_cause(site, action, data, cause):
    with pytest.raises(ServiceValidationError) as refusal:
        await site.call(action, **data)
    assert refusal.value.translation_key == cause
    assert str(refusal.value) != cause
    assert "{" not in str(refusal.value)
