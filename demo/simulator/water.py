"""Liquid water at 10 bar, from CoolProp, every 10 °C from 0 to 160 °C."""

import numpy as np

from .signals import Floats, Values

_TEMPERATURES = np.arange(0.0, 161, 10)
# fmt: off
_DENSITY = (1000.3, 1000.1, 998.6, 996.0, 992.6, 988.4, 983.6, 978.2, 972.2,
            965.7, 958.8, 951.4, 943.5, 935.2, 926.5, 917.3, 907.7)
_HEAT_CAPACITY = (4215, 4192, 4181, 4177, 4177, 4179, 4183, 4188, 4195,
                  4203, 4214, 4226, 4241, 4260, 4281, 4305, 4334)
_LOG_VISCOSITY = np.log((1789, 1305, 1001, 797.0, 652.7, 546.6, 466.2, 403.7, 354.2,
                         314.4, 281.8, 254.8, 232.2, 213.1, 196.8, 182.7, 170.5))  # µPa·s
_CONDUCTIVITY = (0.5564, 0.5794, 0.5986, 0.6149, 0.6290, 0.6411, 0.6515, 0.6602, 0.6675,
                 0.6733, 0.6777, 0.6809, 0.6827, 0.6834, 0.6829, 0.6814, 0.6790)
# fmt: on
_FINE = np.arange(0.0, 160.1, 0.5)
_ENTHALPY = np.append(0, np.cumsum(np.interp(_FINE[1:] - 0.25, _TEMPERATURES, _HEAT_CAPACITY)) / 2)


def density(temperature: Values) -> Floats:
    """Return kg/m³."""
    return np.asarray(np.interp(temperature, _TEMPERATURES, _DENSITY))


def heat_capacity(temperature: Values) -> Floats:
    """Return J/(kg·K)."""
    return np.asarray(np.interp(temperature, _TEMPERATURES, _HEAT_CAPACITY))


def viscosity(temperature: Values) -> Floats:
    """Return Pa·s."""
    return np.asarray(np.exp(np.interp(temperature, _TEMPERATURES, _LOG_VISCOSITY)) * 1e-6)


def conductivity(temperature: Values) -> Floats:
    """Return W/(m·K)."""
    return np.asarray(np.interp(temperature, _TEMPERATURES, _CONDUCTIVITY))


def enthalpy(temperature: Values) -> Floats:
    """Return J/kg above water at 0 °C."""
    return np.asarray(np.interp(temperature, _FINE, _ENTHALPY))


def mix(one: tuple[Values, Values], other: tuple[Values, Values]) -> Floats:
    """Return the temperature of two streams once they have joined. Each is a mass flow and a temperature."""
    heat = one[0] * enthalpy(one[1]) + other[0] * enthalpy(other[1])
    return np.asarray(np.interp(heat / (one[0] + other[0]), _ENTHALPY, _FINE))
