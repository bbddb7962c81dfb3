"""A datasheet's reserve, and its contradictions."""

from datetime import UTC

import pytest
from ht import LMTD

from custom_components.heat_exchanger.settings.build import build_exchanger, build_plant
from custom_components.heat_exchanger.settings.datasheet import doubts, refuse_grave
from custom_components.heat_exchanger.settings.display import uses_gcal
from custom_components.heat_exchanger.settings.printed import from_printed
from custom_components.heat_exchanger.thermal.problem import InputError
from tests.flows.dialog import TEXTS
from tests.site import ports

POINT = ports(130, 75, 70, 95, prefix="design_")
SHEET = POINT | {"design_power": 407, "area": 5.85}
K = 407e3 / 5.85 / LMTD(130, 75, 70, 95)  # 4512
# 0.35 Gcal/h over 55 and 25 K.
FLOWS = {"design_hot_flow": 6.36, "design_cold_flow": 14}


@pytest.mark.parametrize(
    "printed",
    [
        SHEET | {"design_margin": 15},
        SHEET | {"design_clean_k": 1.15 * K},
        SHEET | {"design_fouling": 1000 * (1 - 1 / 1.15) / K},
        SHEET | {"design_k": K, "design_clean_k": 1.15 * K, "design_margin": 15, "design_fouling": 0.029} | FLOWS,
        POINT | {"design_power": 407, "design_k": K, "design_clean_k": 1.15 * K},
        POINT | {"area": 5.85, "design_clean_k": 1.15 * K, "design_margin": 15},
    ],
)
def test_every_way_to_state_the_reserve_gives_one_clean_unit(printed):
    unit, bare = build_exchanger(printed), build_exchanger(SHEET)
    assert (unit.clean_k, unit.surface, unit.power) == pytest.approx((1.15 * K, 5.85, 407e3))
    assert unit.design_phi == pytest.approx(1.15 * bare.design_phi)
    assert doubts(printed) == []


def test_a_margin_counts_with_no_k():
    unit = build_exchanger(POINT | {"design_margin": 15})
    assert unit.clean_k_assumed
    assert unit.design_phi == pytest.approx(1.15 * build_exchanger(POINT).design_phi)


@pytest.mark.parametrize(
    ("typed", "key", "grave"),
    [
        (SHEET | {"design_power": 0.35}, "duty_looks_like_gcal", True),
        (SHEET | {"design_power": 350_000}, "duty_looks_like_kcal", True),
        (SHEET | {"design_power_unit": "gcal_h"}, "duty_looks_like_kw", True),
        (POINT | FLOWS | {"design_power": 0.35}, "duty_looks_like_gcal", True),
        (POINT | {"design_power": 0.35}, "duty_looks_like_gcal", False),
        (SHEET | {"area": 0.15, "plates": 39}, "area_looks_like_one_plate", True),
        (SHEET | {"area": 0.15}, "implausible_k", True),
        (SHEET | {"design_k": 1000}, "k_contradicts_duty", True),
        (SHEET | {"design_k": 1.51 * K}, "k_contradicts_duty", True),
        (SHEET | {"design_k": 1.49 * K}, "k_contradicts_duty", False),
        (SHEET | {"design_k": 1.11 * K}, "k_contradicts_duty", False),
        (SHEET | {"design_k": 3880}, "k_looks_like_kcal", False),
        (SHEET | {"design_k": K, "design_k_unit": "kcal_m2_h_k"}, "k_looks_like_watts", False),
        (SHEET | {"design_k": 1.3 * K, "design_margin": 30}, "k_looks_clean", False),
        (SHEET | {"design_clean_k": 3900}, "clean_k_too_small", False),
        (SHEET | {"design_clean_k": 1.05 * K, "design_margin": 30}, "reserves_disagree", False),
        (SHEET | {"design_margin": 15, "design_fouling": 0.17}, "reserves_disagree", True),
        (SHEET | {"design_cold_flow": 16}, "flow_contradicts_duty", False),
        (SHEET | {"design_cold_flow": 6.36}, "flow_contradicts_duty", True),
        (SHEET | {"design_cold_flow": 3.89}, "flow_looks_like_kg_s", True),
        (SHEET | {"design_cold_flow": 14_000}, "flow_looks_like_kg_h", True),
        (POINT | {"design_power": 407, "design_cold_flow": 14_000}, "flow_looks_like_kg_h", True),
    ],
)
def test_a_slip_is_named(typed, key, grave):
    (doubt,) = doubts(from_printed(typed))
    assert (doubt.key, doubt.grave) == (key, grave)
    TEXTS["exceptions"][key]["message"].format(**doubt.placeholders)
    assert not grave or key in TEXTS["config"]["error"].keys() & TEXTS["options"]["error"].keys()


def test_real_sheets_may_disagree_a_little():
    assert doubts(SHEET | {"design_k": 1.09 * K, "design_cold_flow": 13}) == []


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ({"design_power": 0.05}, "duty_looks_like_gcal"),
        ({"design_power": 900_000}, "duty_looks_like_kcal"),
        ({"design_power": float("inf")}, "out_of_range"),
        ({"design_power": 0}, "out_of_range"),
        ({"design_k": float("nan")}, "out_of_range"),
    ],
)
def test_a_figure_out_of_range_is_refused_with_its_likely_unit(typed, cause):
    with pytest.raises(InputError) as error:
        refuse_grave(POINT | typed)
    assert error.value.key == cause


@pytest.mark.parametrize(
    ("settings", "kilowatts", "found"),
    [
        ({}, 500, []),
        ({}, 700, ["duty_contradicts_meter"]),
        ({}, 0.25, ["duty_contradicts_meter"]),
        ({"parallel_units": 2}, 700, []),
        ({"shared_meter": True}, 700, []),
    ],
)
def test_the_meter_is_never_a_grave_witness(settings, kilowatts, found):
    assert [(doubt.key, doubt.grave) for doubt in doubts(SHEET | settings, 1000 * kilowatts)] == [
        (key, False) for key in found
    ]


def test_a_stored_slip_still_builds():
    assert build_plant(SHEET | {"design_power": 0.35, "area": 4.2}, UTC).exchanger.power == 350


@pytest.mark.parametrize(
    ("chosen", "units", "expected"),
    [
        (None, [], False),
        (None, ["kW", None, "t/h"], False),
        (None, ["m³/h", "Гкал"], True),
        ("auto", ["Gcal/h"], True),
        ("kw", ["Gcal/h"], False),
        ("gcal", ["kW"], True),
    ],
)
def test_gcal_is_shown_by_choice_or_after_the_meter(chosen, units, expected):
    assert uses_gcal({"heat_unit": chosen}, units) is expected
