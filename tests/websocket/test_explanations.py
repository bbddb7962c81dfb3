"""The cards' explanations agree with the alarm and with the settings."""

from dataclasses import replace

import pytest

from custom_components.heat_exchanger.analysis.outlook.alarm import Alarm, Latch
from custom_components.heat_exchanger.analysis.plant import Limits
from custom_components.heat_exchanger.analysis.results import Reason
from custom_components.heat_exchanger.settings.build import build_exchanger
from custom_components.heat_exchanger.websocket.explanations import boundary_lacks, held_reasons
from tests.site import FOULED

OUTDOOR = {"design_outdoor_temperature": 0}
CURVE = {"curve_supply": 95, "curve_return": 70}
DATASHEET = {"design_hot_inlet": 110, "design_hot_outlet": 80, "design_cold_inlet": 70, "design_cold_outlet": 95}


@pytest.fixture
async def status(site):
    await site.add(FOULED)
    return site.coordinator.data


@pytest.mark.parametrize(
    ("reason", "limits"),
    [
        (Reason.CLEANLINESS, Limits(cleanliness=0.6)),
        (Reason.CLEANLINESS, Limits(cleanliness=0.94)),
        (Reason.RESISTANCE, Limits(resistance=2e-4)),
    ],
)
async def test_the_alarm_clears_at_the_cleanliness_that_is_named(status, reason, limits):
    def at(cleanliness):
        return replace(status, reasons=(reason,), estimate=replace(status.estimate, cleanliness=cleanliness))

    assert held_reasons(at(0.3), limits) == {}
    named = held_reasons(at(0.99), limits)[reason] / 100
    verdict = Alarm({reason: Latch(on=True)})
    for cleanliness, stands in ((named - 0.002, True), (named + 0.002, False)):
        verdict.follow_fouling(at(cleanliness).estimate, limits, status.reference.clean_k, 7200, doubted=False)
        assert (reason in verdict.reasons) is stands


async def test_the_alarm_clears_at_the_pressure_drop_that_is_named(status):
    limits = Limits(pressure_drop_ratio=2)
    status = replace(status, reasons=(Reason.PRESSURE_DROP,), hot_pressure_drop_ratio=1.0)

    assert held_reasons(replace(status, cold_pressure_drop_ratio=2.1), limits) == {}
    named = 2 * held_reasons(replace(status, cold_pressure_drop_ratio=1.9), limits)["pressure_drop"] / 100
    verdict = Alarm({Reason.PRESSURE_DROP: Latch(on=True)})
    for ratio, stands in ((named + 0.01, True), (named - 0.01, False)):
        verdict.follow_pressure(ratio, limits, 7200)
        assert verdict.needs_cleaning is stands


async def test_a_capacity_alarm_without_a_forecast_is_only_held(status):
    assert held_reasons(replace(status, reasons=(Reason.CAPACITY,)), Limits()) == {"capacity": None}


@pytest.mark.parametrize(
    ("settings", "lacks"),
    [
        ({}, "both"),
        (OUTDOOR, "curve"),
        (CURVE, "outdoor"),
        (DATASHEET, "outdoor"),
        (OUTDOOR | CURVE, None),
        (OUTDOOR | DATASHEET, None),
    ],
)
def test_what_the_boundary_lacks(settings, lacks):
    assert boundary_lacks(settings) == lacks
    assert (build_exchanger(settings).heating is None) == bool(lacks)
