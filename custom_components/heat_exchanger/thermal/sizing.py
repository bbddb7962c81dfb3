"""Sizing with a fouling allowance (Zhadnov; Serebrenov and Solodovnikov)."""

from math import sqrt
from typing import NamedTuple

from .exchange import Arrangement, Ports, check, mean_difference, outlets


class Order(NamedTuple):
    """What to ask a maker for, so that the exchanger still meets the need when fouled."""

    phi: float  # UA/√(Ch·Cc) that the need takes
    clean_phi: float
    ports: Ports  # of the clean exchanger, at the need's inlets and flows
    fouled_k: float
    area_per_watt: float  # m² for each W of the need


def order_for(need: Ports, clean_k: float, fouling: float, arrangement: Arrangement) -> Order:
    """Return the order for Φ0 = Φ·(1 + k0·R)."""
    check(need)
    difference = mean_difference(need, arrangement)
    allowance = 1 + clean_k * fouling
    # For one watt of duty, each capacity rate is one over that side's change of temperature.
    rates = 1 / need.hot_drop, 1 / need.cold_rise
    clean = outlets(allowance / difference, *rates, need.hot_inlet, need.cold_inlet, arrangement)
    phi = sqrt(need.hot_drop * need.cold_rise) / difference
    return Order(phi, phi * allowance, clean, clean_k / allowance, allowance / (clean_k * difference))
