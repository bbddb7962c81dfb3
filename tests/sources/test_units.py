"""Units, against their definitions and against Home Assistant's own converters."""

import numpy as np
import pytest
from homeassistant.util import unit_conversion as core

from custom_components.heat_exchanger.analysis.readings import Channel
from custom_components.heat_exchanger.settings.fields import INPUT_CHANNELS
from custom_components.heat_exchanger.sources.units import converter, unit_choices


@pytest.mark.parametrize(
    ("channel", "oracle", "base"),
    [
        (Channel.HOT_INLET, core.TemperatureConverter, "°C"),
        (Channel.HOT_FLOW, core.VolumeFlowRateConverter, "m³/s"),
        (Channel.POWER, core.PowerConverter, "W"),
        (Channel.ENERGY, core.EnergyConverter, "J"),
        (Channel.HOT_PRESSURE_DROP, core.PressureConverter, "Pa"),
    ],
)
def test_every_unit_that_home_assistant_can_show(channel, oracle, base):
    for unit in oracle.VALID_UNITS:
        # Core counts the thermochemical calorie, 0.07 % less than heat meters do.
        assert converter(channel, unit)(7.0) == pytest.approx(oracle.convert(7.0, unit, base), rel=1e-3), unit


@pytest.mark.parametrize(
    ("channel", "spellings", "one"),
    [
        (Channel.OUTDOOR, "°С|℃|ºC|град. С|deg C|C|оС", 1),
        (Channel.HOT_FLOW, "m3/h|м³/ч|м3/час|куб.м/ч|м³/год|M^3/H", 1 / 3600),
        (Channel.HOT_FLOW, "l/h|л/ч|л/год", 1e-3 / 3600),
        (Channel.HOT_FLOW, "t/h|т/ч|т/год", 1 / 3.6),
        (Channel.POWER, "Gcal/h|Гкал/ч|Гкал/год", 1.163e6),
        (Channel.POWER, "кВт|KW", 1e3),
        (Channel.ENERGY, "кВт·ч|кВт*ч|кВт-год|kwh|кВт/ч", 3.6e6),
        (Channel.ENERGY, "МВт·ч|mwh|MWh", 3.6e9),
        (Channel.ENERGY, "Gcal|Гкал", 4.1868e9),
        (Channel.ENERGY, "GJ|ГДж", 1e9),
        (Channel.HOT_PRESSURE_DROP, "kgf/cm²|кгс/см2|кг/см²|ат", 98066.5),
        (Channel.HOT_PRESSURE_DROP, "m w.c.|м вод. ст.|mH₂O|м.в.ст.", 9806.65),
        (Channel.COLD_INLET_PRESSURE, "МПа|MPa", 1e6),
    ],
)
def test_spellings(channel, spellings, one):
    for unit in spellings.split("|"):
        assert converter(channel, unit)(np.ones(2)) == pytest.approx([one, one]), unit


def test_a_mass_flow_is_delivered_as_one():
    assert converter(Channel.COLD_FLOW, "кг/с").channel is Channel.COLD_MASS_FLOW
    assert converter(Channel.COLD_FLOW, "L/s").channel is Channel.COLD_FLOW


@pytest.mark.parametrize(
    ("channel", "unit"),
    [(Channel.HOT_INLET, None), (Channel.HOT_INLET, "%"), (Channel.HOT_FLOW, "m³"), (Channel.POWER, "kWh")],
)
def test_no_guess_at_a_missing_or_foreign_unit(channel, unit):
    assert converter(channel, unit) is None


def test_every_offered_unit_converts():
    assert all(converter(channel, unit) for channel in INPUT_CHANNELS for unit in unit_choices(channel))
    assert converter(Channel.RUNNING, None)(1.0) == 1
