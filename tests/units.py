"""Exchangers from the papers, as settings, for the calculators' tests."""

from dataclasses import replace

from custom_components.heat_exchanger.settings.build import build_exchanger
from custom_components.heat_exchanger.thermal.performance import described_unit

# Andreev's hot-water heater, whose test gives a resistance of 0.7548 m²·K/kW.
KHARKIV = {"plate_model": "rs_0_5r", "plates": 112, "hot_passes": 2, "cold_passes": 2}
# Utkin's sample cooler.
COOLER = {
    "coil_turns": 16,
    "coil_diameter": 108,
    "coil_pitch": 15,
    "tube_inner_diameter": 7,
    "tube_outer_diameter": 10,
    "shell_diameter": 125,
    "core_diameter": 89,
}
# Zhadnov's design point; the duty is ours.
DATASHEET = {
    "design_hot_inlet": 110,
    "design_hot_outlet": 80,
    "design_cold_inlet": 70,
    "design_cold_outlet": 95,
    "design_k": 5000,
    "design_power": 1000,
    "design_hot_pressure_drop": 20,
    "design_cold_pressure_drop": 30,
    "design_outdoor_temperature": -31,
}
CHEVRON = {"plates": 60, "chevron_angle": 45, "channel_gap": 2.5, "plate_width": 250, "plate_length": 800}
SECTIONAL = {
    "sections": 4,
    "section_length": 4,
    "tubes": 19,
    "tube_inner_diameter": 14,
    "tube_outer_diameter": 16,
    "shell_diameter": 106,
}


def unit(settings, fouling=0.0):
    """Return the unit that the settings describe, with a resistance in m²·K/kW."""
    return replace(described_unit(build_exchanger(settings)), fouling=fouling / 1000)
