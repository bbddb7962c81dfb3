"""The four template entities that one would write instead: Φ/Φ0, resistance, boundary and alarm."""

import json
from typing import Any

from custom_components.heat_exchanger.thermal.exchange import Ports, phi
from demo.simulator.scenario import PORTS

from .bench import season, sources


def _entities(name: str) -> dict[str, Any]:
    """Only Φ/Φ0 reads the probes. The others follow its rounded state, which is the cheapest way to write them."""
    plant, probes = season(1), sources(0)
    sheet, outdoor = plant.scenario.datasheet, plant.scenario.design_outdoor
    clean = phi(Ports(*(getattr(sheet, port) for port in PORTS)))
    ratio = "".join(f"{{% set {port} = states('{probes[port]}') | float(0) %}}" for port in PORTS) + (
        "{% set a, b = hot_inlet - cold_outlet, hot_outlet - cold_inlet %}"
        "{% set product = (hot_inlet - hot_outlet) * (cold_outlet - cold_inlet) %}"
        "{% if a > 0 and b > 0 and product > 0 %}"
        "{% set lmtd = a if (a - b) | abs < 0.001 else (a - b) / log(a / b) %}"
        f"{{{{ (sqrt(product) / lmtd / {clean:.4f}) | round(3) }}}}"
        "{% else %}{{ none }}{% endif %}"
    )
    read = f"{{% set ratio = states('sensor.{name}_phi_ratio') | float(1) %}}"
    resistance = f"{{{{ ((1 / ratio - 1) / {plant.truth.clean_k / 1e3:.2f}) | round(3) }}}}"
    # A template cannot solve for the boundary, so it takes a curve through two known points.
    boundary = f"{{{{ (18 - {18 - outdoor} * ratio ** 0.3) | round(1) }}}}"
    sensors = {"phi_ratio": ratio, "resistance": read + resistance, "boundary": read + boundary}
    return {
        "sensor": [
            {"name": f"{name}_{key}", "state": state, "state_class": "measurement"} for key, state in sensors.items()
        ],
        "binary_sensor": [{"name": f"{name}_alarm", "state": read + "{{ ratio < 0.6 }}"}],
    }


def configuration(copies: int) -> str:
    """Return the YAML of so many sets."""
    return f"template: {json.dumps([_entities(f'set_{number}') for number in range(copies)])}\n"
