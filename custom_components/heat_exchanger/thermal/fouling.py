"""Deposits: their conductivity and the classes of their resistance."""

from typing import Final, Literal

CLEAN_BELOW: Final = 0.2e-3  # m²·K/W
FOULED_ABOVE: Final = 0.4e-3

# W/(m·K). Each is the geometric mean of a published range; "mixed" is Zhadnov's figure for boiler-house scale.
DEPOSIT_CONDUCTIVITY: Final = {
    "mixed": 1.2,
    "oily": 0.12,
    "silicate": 0.35,
    "soft_carbonate": 0.45,
    "hard_carbonate": 1.7,
    "gypsum": 1.1,
    "iron_oxide": 5.1,
}


def classify(resistance: float) -> Literal["clean", "acceptable", "fouled"]:
    """Return Andreev's class for the resistance of both sides' deposits together."""
    if resistance < CLEAN_BELOW:
        return "clean"
    return "acceptable" if resistance <= FOULED_ABOVE else "fouled"
