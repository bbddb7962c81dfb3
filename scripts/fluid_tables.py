"""Write thermal/fluid_tables.py from CoolProp. Run: python scripts/fluid_tables.py."""

import subprocess
import sys
from pathlib import Path

import numpy as np
from CoolProp.CoolProp import PropsSI
from numpy.polynomial.polynomial import polyfit, polyvander2d

TARGET = Path(__file__).parent.parent / "custom_components/heat_exchanger/thermal/fluid_tables.py"
KELVIN = 273.15
PROPERTIES = ("D", "C", "V", "L")
WATER_RANGE = (0.01, 180.0)
GLYCOL_HOTTEST = 100.0
LARGEST_SHARE = 0.6
WATER_DEGREE = 6
GLYCOL_DEGREES = (3, 5)

HEADER = '''"""Fluid properties fitted to CoolProp. Written by scripts/fluid_tables.py: do not edit.

A table has four polynomials, for the natural logarithm of density, heat capacity, viscosity and
conductivity in SI units. Row i, column j multiplies (t / 100 °C)^i · (glycol's mass share)^j.
"""

from typing import Final

type Polynomial = tuple[tuple[float, ...], ...]
type Table = tuple[Polynomial, ...]
'''

type Nested = float | tuple[Nested, ...]


def rounded(values: np.ndarray) -> Nested:
    """Turn an array into nested tuples of short floats."""
    return tuple(rounded(row) for row in values) if values.ndim else float(f"{values:.6g}")


def water() -> Nested:
    """Fit saturated liquid water."""
    celsius = np.linspace(*WATER_RANGE, 181)
    logs = [np.log(PropsSI(name, "T", celsius + KELVIN, "Q", 0, "Water")) for name in PROPERTIES]
    return rounded(np.array([polyfit(celsius / 100, log, WATER_DEGREE)[:, None] for log in logs]))


def glycol(name: str) -> tuple[Nested, Nested]:
    """Fit a glycol solution from its freezing point up, and fit the freezing point."""
    shares = np.linspace(0, LARGEST_SHARE, 25)
    terms, logs, freezing = [], [], []
    for share in shares:
        fluid = f"INCOMP::{name}[{share}]"
        freezing.append(PropsSI("T_freeze", "T", 300, "P", 1e6, fluid) - KELVIN)
        celsius = np.linspace(freezing[-1] + 0.01, GLYCOL_HOTTEST, 40)
        terms.append(polyvander2d(celsius / 100, np.full_like(celsius, share), GLYCOL_DEGREES))
        logs.append(np.log([PropsSI(key, "T", celsius + KELVIN, "P", 1e6, fluid) for key in PROPERTIES]).T)
    fit = np.linalg.lstsq(np.vstack(terms), np.vstack(logs))[0].T
    return rounded(fit.reshape(len(PROPERTIES), GLYCOL_DEGREES[0] + 1, -1)), rounded(polyfit(shares, freezing, 5))


def main() -> None:
    """Write and format the module."""
    lines = [
        HEADER,
        f"WATER_RANGE: Final = {WATER_RANGE}",
        f"GLYCOL_HOTTEST: Final = {GLYCOL_HOTTEST}",
        f"LARGEST_SHARE: Final = {LARGEST_SHARE}\n",
        f"WATER: Final[Table] = {water()}\n",
    ]
    for title, name in (("ETHYLENE_GLYCOL", "MEG"), ("PROPYLENE_GLYCOL", "MPG")):
        table, freezing = glycol(name)
        lines += [f"{title}: Final[Table] = {table}", "# °C, by powers of the share."]
        lines += [f"{title}_FREEZING: Final = {freezing}\n"]
    TARGET.write_text("\n".join(lines), encoding="utf-8")
    subprocess.run([sys.executable, "-m", "ruff", "format", TARGET], check=True)


if __name__ == "__main__":
    main()
