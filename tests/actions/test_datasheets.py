"""The calculators with a datasheet as it is printed, and `analyze` beside the alarm."""

import pytest
from homeassistant.exceptions import ServiceValidationError

from tests.site import BOILER, FOULED, ports

POINT = ports(130, 75, 70, 95)
# 407 kW need k = 4512 W/(m²·K), or 3880 kcal/(m²·h·°C).
SHEET = ports(130, 75, 70, 95, prefix="design_") | {"design_power": 407, "area": 5.85}
AT_DESIGN = POINT | {"heat_power": 407}
RUN = {"hot_inlet": 130, "cold_inlet": 70, "fouling_resistance": 0}


@pytest.mark.parametrize(
    "printed",
    [
        {"design_margin": 25},
        {"design_power": 0.35, "design_power_unit": "gcal_h", "design_clean_k": 5640},
        {"design_power": 350_000, "design_power_unit": "kcal_h", "design_margin": 25},
        {"design_k": 3880, "design_clean_k": 4850, "design_k_unit": "kcal_m2_h_k"},
    ],
)
async def test_a_unit_that_just_meets_its_duty_has_used_up_its_margin(site, printed):
    got = await site.call("analyze", **SHEET | printed, **AT_DESIGN)
    assert (got["cleanliness"], got["warnings"]) == (pytest.approx(80, abs=0.1), [])


async def test_pressure_drops_in_metres_of_water(site):
    drops = {"design_cold_pressure_drop": 2, "design_pressure_unit": "m_wc"}
    got = await site.call("analyze", **SHEET, **drops, **AT_DESIGN)
    assert got["cold"]["pressure_drop"] == pytest.approx(19.61, abs=0.02)


async def test_a_slip_is_refused_and_a_lesser_one_is_a_warning_in_the_callers_language(site):
    with pytest.raises(ServiceValidationError, match="Gcal/h"):
        await site.call("rate", **SHEET | {"design_power": 0.35}, **RUN)
    got = await site.call("analyze", **SHEET, design_k=3880, **AT_DESIGN, language="ru")
    assert "ккал" in got["warnings"][0]["message"]
    assert "Чистота" in got["summary"]


async def test_inline_figures_are_in_kw_whatever_unit_the_exchanger_was_typed_in(site):
    await site.add(FOULED, SHEET | {"design_power_unit": "gcal_h", "design_clean_k": 5640})
    assert (await site.call("analyze", **AT_DESIGN, design_power=407))["cleanliness"] == pytest.approx(80, abs=0.1)
    assert (await site.call("analyze", **AT_DESIGN, design_margin=100))["cleanliness"] == pytest.approx(50, abs=0.1)


async def test_a_new_units_k_may_differ_from_the_installed_ones(site):
    await site.add(FOULED, SHEET | {"design_margin": 25})
    got = await site.call("size", design_k=2000, fouling_resistance=0.5)
    assert (got["clean_k"], got["fouled_k"]) == (2000, 1000)


async def test_twice_the_plates_of_a_nameplate_carry_twice_the_duty(site):
    await site.add(FOULED, SHEET | {"plates": 39})
    got = await site.call("analyze", **POINT, heat_power=814, plates=78)
    assert (got["cleanliness"], got["k"]) == pytest.approx((100, 4512), rel=0.001)


@pytest.mark.parametrize(
    ("limits", "expected"),
    [
        ({}, "fouled"),
        ({"cleanliness_limit": 30}, "acceptable"),
        ({"cleanliness_limit": 30, "resistance_limit": 0.3}, "fouled"),
        ({"cleanliness_limit": 15, "resistance_limit": 2}, "clean"),
    ],
)
async def test_analyze_judges_by_the_alarms_limits(site, limits, expected):
    # 34 % and 0.385 m²·K/kW.
    got = await site.call("analyze", **BOILER, **FOULED, **limits)
    assert (got["condition"], got["resistance_class"]) == (expected, "acceptable")
    await site.add(FOULED, BOILER | limits)
    assert (await site.call("analyze"))["condition"] == expected
