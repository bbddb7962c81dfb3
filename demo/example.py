"""The fouled exchanger of Zhadnov's paper, with its four temperatures on sliders."""

import json

from .fleet import LABELS

NAME = "Zhadnov's example"
MEASURED = {"hot_inlet": 105, "hot_outlet": 64, "cold_inlet": 47.5, "cold_outlet": 59.1}
SLIDERS = {port: f"input_number.example_{port}" for port in MEASURED}
SETTINGS = {
    **SLIDERS,
    # The sliders have no unit of their own, since the frontend cuts off "105.0 °C".
    **{f"{port}_unit": "°C" for port in SLIDERS},
    "name": NAME,
    "design_hot_inlet": 110,
    "design_hot_outlet": 80,
    "design_cold_inlet": 70,
    "design_cold_outlet": 95,
    "design_k": 5000,
    "design_outdoor_temperature": -31,
    "max_hot_inlet": 105,
    "confirmation_time": 0,
    # A slider that moves alone, or stands still for hours, is no faulty probe.
    "sensor_checks": False,
}


def configuration() -> str:
    """Return the sliders' YAML."""
    slider = {"min": 30, "max": 120, "step": 0.1, "icon": "mdi:thermometer"}
    sliders = {
        f"example_{port}": slider | {"name": f"{LABELS[port]}, °C", "initial": t} for port, t in MEASURED.items()
    }
    # Dragged to its end, the return must still be warmer than the water that cools it.
    sliders["example_hot_outlet"]["min"] = 50
    return f"input_number: {json.dumps(sliders, ensure_ascii=False)}\n"
