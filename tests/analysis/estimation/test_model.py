"""The model against `ht`, and its slopes against finite differences."""

from dataclasses import replace
from datetime import UTC

import ht
import numpy as np
import pytest

from custom_components.heat_exchanger.analysis.estimation import rows as column
from custom_components.heat_exchanger.analysis.estimation import unknowns as u
from custom_components.heat_exchanger.analysis.estimation.anchor import find_anchor
from custom_components.heat_exchanger.analysis.estimation.effectiveness import effectiveness
from custom_components.heat_exchanger.analysis.estimation.fit import Fit
from custom_components.heat_exchanger.analysis.estimation.published import model_of
from custom_components.heat_exchanger.analysis.estimation.start import start_of
from custom_components.heat_exchanger.analysis.evidence.point import SteadyHour
from custom_components.heat_exchanger.analysis.readings import PORTS
from custom_components.heat_exchanger.analysis.results import FlowSource
from custom_components.heat_exchanger.settings.build import build_plant
from custom_components.heat_exchanger.thermal.exchange import Arrangement, Ports
from tests.analysis.bench import SIZED

HOT_WATER = {"application": "hot_water"}
PLANTS = {
    "phi": (SIZED | {"method": "phi"}, PORTS, None),
    "radiators": ({}, PORTS, FlowSource.RADIATORS),
    "three meters": (SIZED, (*PORTS, "hot_flow", "heat_power", "cold_flow"), None),
    "three probes and a flow": (SIZED, ("hot_inlet", "hot_outlet", "cold_outlet", "hot_flow"), None),
    "three probes and a heat meter": (SIZED, ("hot_inlet", "hot_outlet", "cold_outlet", "heat_power"), None),
    "make-up": (HOT_WATER, (*PORTS, "make_up_flow"), FlowSource.CIRCULATION),
    "metered loop": (HOT_WATER, (*PORTS, "circulation_flow"), FlowSource.CIRCULATION),
    "shell": (SIZED | {"arrangement": "shell_2_4", "constant_cold_flow": True}, PORTS, None),
}


def hours(inputs, random):
    for time in range(6):
        ports = Ports(*np.add((95, 52, 42, 62), random.uniform(-3, 3, 4)))
        told = {"hot_flow": 1.7e4, "heat_power": 7e5, "cold_flow": 3.6e4, "make_up_flow": 8e3, "circulation_flow": 2e4}
        *meters, make_up, loop = (value if key in inputs else np.nan for key, value in told.items())
        yield SteadyHour(time * 3600, ports, tuple(meters), make_up, loop)


@pytest.mark.parametrize("name", PLANTS)
def test_the_jacobian_agrees_with_finite_differences(name):
    settings, inputs, law = PLANTS[name]
    random, plant = np.random.default_rng(1), build_plant(dict.fromkeys(inputs, "sensor.any") | settings, UTC)
    rows = column.rows_of(list(hours(inputs, random)), plant)
    rows[column.METERS, -1] = rows[column.METERS, -1] if plant.three_probes else np.nan  # an hour without its meters
    anchor = find_anchor(plant, rows, None)
    model = model_of(plant, replace(anchor, law=law) if law else anchor)
    unknowns, lasting = np.zeros((u.COUNT, 6)), np.ones(2)
    for index, (mean, _) in model.priors(rows, clean_start=False).items():
        unknowns[index] = mean
    unknowns[[u.LEVEL, u.SHARE, u.THROTTLE, u.MIXING, u.SLIP + 2]] = 0.2
    jacobian = model.residuals(rows, unknowns, lasting, with_jacobian=True).jacobian

    for index in range(u.COUNT):
        step = np.zeros_like(unknowns)
        step[index] = 1e-6
        above, below = (model.residuals(rows, unknowns + sign * step, lasting).misfits for sign in (1, -1))
        assert (above - below) / 2e-6 == pytest.approx(jacobian[index], rel=1e-4, abs=1e-4), index


@pytest.mark.parametrize(
    ("arrangement", "subtype"), [("counterflow", "counterflow"), ("parallel", "parallel"), ("shell_1_2", "S&T")]
)
def test_effectiveness_and_its_slopes_agree_with_ht(arrangement, subtype):
    def expected(log_ntu, log_ratio):
        ntu, ratio = np.exp(log_ntu), np.exp(log_ratio)
        if ratio < 1:
            return ht.effectiveness_from_NTU(ntu, ratio, subtype)
        return ht.effectiveness_from_NTU(ntu * ratio, 1 / ratio, subtype) / ratio

    points = np.random.default_rng(2).uniform(-2, 2, (2, 40))
    share, by_ntu, by_ratio = effectiveness(*points, Arrangement(arrangement))

    def slope(step):
        return [(expected(*(point + step)) - expected(*(point - step))) / 2e-5 for point in points.T]

    assert share == pytest.approx([expected(*point) for point in points.T], abs=5e-4)
    assert by_ntu == pytest.approx(slope((1e-5, 0)), abs=0.01)
    assert by_ratio == pytest.approx(slope((0, 1e-5)), abs=0.01)


def test_equal_rates_have_no_singularity():
    share, by_ntu, _ = effectiveness(np.log([3.0]), np.zeros(1), Arrangement.COUNTERFLOW)
    assert (share[0], by_ntu[0]) == pytest.approx((3 / 4, 3 / 16), abs=1e-4)  # ε = N / (1 + N)


def test_a_sharp_wilson_plot_outweighs_the_prior_of_a_clean_start():
    plant = build_plant(dict.fromkeys((*PORTS, "hot_flow"), "sensor.any"), UTC)
    rows = column.rows_of(list(hours(("hot_flow",), np.random.default_rng(1))), plant)
    model, values = model_of(plant, find_anchor(plant, rows, None)), np.zeros(u.COUNT)
    values[u.SHARE] = 0.4
    fit = Fit((), values, np.eye(u.COUNT) * 1e-6)
    # Against a prior that is four times as wide, the interval is nearly the plot's own: 0.4 ± 1.96 × 0.05.
    assert start_of(model, fit, 0.05, None) == pytest.approx((0.3, 0.4, 0.5), abs=0.015)
    assert start_of(model, fit, np.inf, None).median == 0
