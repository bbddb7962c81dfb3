"""The cold main and the loop, mixed. The truth is a heat balance with CoolProp's water."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from custom_components.heat_exchanger.analysis.plant import Application
from custom_components.heat_exchanger.analysis.readings import PORTS, Channel
from custom_components.heat_exchanger.analysis.summary import summarise
from custom_components.heat_exchanger.analysis.windows import each, only_inputs
from tests.analysis.bench import rows

HOT_WATER = Application.HOT_WATER
MAIN, LOOP, SUPPLY, PRIMARY = 7.0, 48.0, 58.0, (72.0, 38.0)
CIRCULATED = 1.0  # kg/s


def water(quantity, celsius):
    return PropsSI(quantity, "T", celsius + 273.15, "P", 5e5, "Water")


def plant(drawn):
    """Return the mixed inlet and what each meter would read, for so many kg/s drawn."""
    total = drawn + CIRCULATED
    enthalpy = (drawn * water("H", MAIN) + CIRCULATED * water("H", LOOP)) / total
    mixed = PropsSI("T", "H", enthalpy, "P", 5e5, "Water") - 273.15
    duty = total * (water("H", SUPPLY) - enthalpy)
    return mixed, {
        "make_up_flow": drawn / water("D", MAIN),
        "circulation_flow": CIRCULATED / water("D", LOOP),
        "cold_flow": total / water("D", (mixed + SUPPLY) / 2),
        "cold_mass_flow": total,
        "heat_power": duty,
        "hot_mass_flow": duty / (water("H", PRIMARY[0]) - water("H", PRIMARY[1])),
        "heat_energy": 1e12 + duty * 60 * np.arange(60),
    }


def hour(inlet, **others):
    (window,) = each(summarise(rows((*PRIMARY, inlet, SUPPLY), 60, **others), HOT_WATER))
    return window


@pytest.mark.parametrize("drawn", [0, 0.8])
@pytest.mark.parametrize(
    "bound",
    [
        ("make_up_flow", "circulation_flow"),
        ("cold_flow", "make_up_flow"),
        ("cold_mass_flow", "circulation_flow"),
        ("heat_power", "make_up_flow"),
        ("hot_mass_flow", "circulation_flow"),
        ("heat_energy", "circulation_flow"),
        ("heat_power", "cold_mass_flow"),
    ],
)
def test_any_meters_that_fix_the_shares_give_the_mixed_inlet(bound, drawn):
    mixed, meters = plant(drawn)
    window = hour(MAIN, circulation_temperature=LOOP, **{key: meters[key] for key in bound})
    assert window.cold_inlet == pytest.approx(mixed, abs=0.25)
    assert (window.cold_main, window.circulation_temperature, window.steady_minutes) == (MAIN, LOOP, 60)


@pytest.mark.parametrize("apart", [True, False])
def test_two_measured_flows_are_the_cold_flow(apart):
    mixed, meters = plant(0.8)
    flows = {key: meters[key] for key in ("make_up_flow", "circulation_flow")}
    window = hour(MAIN, circulation_temperature=LOOP, **flows) if apart else hour(mixed, **flows)
    assert window.cold_flow == pytest.approx(meters["cold_flow"], rel=2e-3)


def test_a_flow_worked_out_from_the_duty_is_no_second_meter():
    _, meters = plant(0.8)
    window = hour(MAIN, circulation_temperature=LOOP, **{key: meters[key] for key in ("heat_power", "make_up_flow")})
    assert np.isnan([window.cold_flow, window.circulation_flow]).all()


def test_the_cold_main_is_never_taken_for_the_inlet():
    window = hour(MAIN, circulation_temperature=LOOP, make_up_flow=1e-3)
    assert (window.minutes, window.cold_main) == (0, MAIN)
    assert np.isnan(window.cold_inlet)
    before = summarise(rows((*PRIMARY, np.repeat([MAIN, 35], 60), SUPPLY), 120), HOT_WATER)
    after = only_inputs(before, frozenset({*PORTS, Channel.CIRCULATION_TEMPERATURE}))
    assert (after["steady_minutes"] > 0).tolist() == [False, True]


def test_a_busy_hour_keeps_draws_whose_means_belong_together():
    drawn = np.random.default_rng(1).lognormal(0, 0.5, 60)
    states = [plant(flow) for flow in drawn]
    window = hour([mixed for mixed, _ in states], make_up_flow=[meters["make_up_flow"] for _, meters in states])
    assert window.steady_minutes >= 20
    assert window.cold_inlet == pytest.approx(plant(window.make_up_flow * water("D", MAIN))[0], abs=0.4)
