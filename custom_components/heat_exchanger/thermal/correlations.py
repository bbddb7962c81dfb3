"""Heat transfer and friction in channels. Angles are in degrees from the flow axis; friction factors are Darcy's."""

from math import cos, exp, log, pi, radians, sin, sqrt, tan
from typing import Final

COIL_TURBULENT_REYNOLDS: Final = 22_000


def plate_nusselt(reynolds: float, prandtl: float, wall_prandtl: float, factor: float, exponent: float) -> float:
    """Return Nu = c·Re^n·Pr^0.43·(Pr/Pr_wall)^0.25 for a plate whose c and n were measured (Andreev)."""
    return float(factor * reynolds**exponent * prandtl**0.43 * (prandtl / wall_prandtl) ** 0.25)


def area_enlargement(aspect: float) -> float:
    """Return a sinusoidal plate's area over its projection; `aspect` is γ = 2·gap/pitch (Martin)."""
    slope = pi * aspect / 2
    return (1 + sqrt(1 + slope**2) + 4 * sqrt(1 + slope**2 / 2)) / 6


def chevron_nusselt(reynolds: float, prandtl: float, viscosity_ratio: float, angle: float, aspect: float) -> float:
    """Return Nu = 0.065·Re^(6/7)·(ψ·ζ/Fx)^(3/7)·Pr^0.4·(μ/μ_wall)^0.14 on d = 2·gap (Arsenyeva)."""
    onset = 380 / tan(radians(angle)) ** 1.75
    wall_share = min(1.0, (reynolds / onset) ** (-0.15 * sin(radians(angle))))
    shear = wall_share * _corrugation_friction(reynolds, angle, aspect) / area_enlargement(aspect)
    return float(0.065 * reynolds ** (6 / 7) * shear ** (3 / 7) * prandtl**0.4 * viscosity_ratio**0.14)


def _corrugation_friction(reynolds: float, angle: float, aspect: float) -> float:
    """Return ζ of the corrugated field alone, which is too low for a whole plate's pressure drop."""
    p1 = exp(-0.15705 * angle)
    p2 = pi * angle * aspect**2 / 3
    p3 = exp(-pi * angle / (180 * aspect**2))
    p4 = (0.061 + (0.69 + tan(radians(angle))) ** -2.63) * (1 + 0.9 * (1 - aspect) * angle**0.01)
    p5 = 1 + angle / 10
    turbulent = (p4 * log(p5 / ((7 * p3 / reynolds) ** 0.9 + 0.27e-5))) ** 16
    transitional = (37530 * p1 / reynolds) ** 16
    return float(8 * (((12 + p2) / reynolds) ** 12 + (turbulent + transitional) ** -1.5) ** (1 / 12))


def chevron_friction(reynolds: float, angle: float) -> float:
    """Return the friction factor from port to port, on d = 2·gap/Fx (Martin, 1999)."""
    if reynolds < 2000:
        along, across = 16 / reynolds, 149 / reynolds + 0.9625
    else:
        along, across = (1.56 * log(reynolds) - 3) ** -2, 9.75 * reynolds**-0.289
    slant = radians(angle)
    furrows = cos(slant) / sqrt(0.045 * tan(slant) + 0.09 * sin(slant) + along / cos(slant))
    crossings = (1 - cos(slant)) / sqrt(3.8 * across)
    return 4 / (furrows + crossings) ** 2


def water_film_in_tube(temperature: float, velocity: float, diameter: float) -> float:
    """Return α = 1.163·(1400 + 18t − 0.035t²)·w^0.8/d^0.2 in W/(m²·K), for turbulent water (Andreev)."""
    return float(1.163 * (1400 + 18 * temperature - 0.035 * temperature**2) * velocity**0.8 / diameter**0.2)


def coil_transition(curvature: float) -> float:
    """Return the Reynolds number at which laminar flow ends; `curvature` is bore over coil diameter (Schmidt)."""
    return float(2300 * (1 + 8.6 * curvature**0.45))


def coil_nusselt(reynolds: float, prandtl: float, curvature: float) -> float:
    """Return Nu inside a helical tube: Schmidt's laminar and turbulent laws, joined by a straight line."""
    transition = coil_transition(curvature)
    exponent = 0.5 + 0.2903 * curvature**0.194
    laminar = 3.65 + 0.08 * (1 + 0.8 * curvature**0.9) * min(reynolds, transition) ** exponent * prandtl ** (1 / 3)
    swirl = 1 + 3.6 * (1 - curvature) * curvature**0.8
    turbulent = 0.023 * swirl * max(reynolds, COIL_TURBULENT_REYNOLDS) ** 0.8 * prandtl ** (1 / 3)
    share = min(max((reynolds - transition) / (COIL_TURBULENT_REYNOLDS - transition), 0.0), 1.0)
    return float(laminar + share * (turbulent - laminar))


def coil_friction(reynolds: float, curvature: float) -> float:
    """Return the friction factor inside a smooth helical tube (Schmidt, on Blasius's straight tube)."""
    if reynolds < coil_transition(curvature):
        return float(64 / reynolds * (1 + 0.14 * curvature**0.97 * reynolds ** (1 - 0.644 * curvature**0.312)))
    straight = 0.3164 * reynolds**-0.25
    if reynolds < COIL_TURBULENT_REYNOLDS:
        return float(straight * (1 + 2.88e4 / reynolds * curvature**0.62))
    return float(straight * (1 + 0.0823 * (1 + curvature) * curvature**0.53 * reynolds**0.25))


def cross_flow_nusselt(reynolds: float, prandtl: float) -> float:
    """Return Nu for flow across a tube, on its outer diameter (Churchill and Bernstein)."""
    laminar = 0.62 * sqrt(reynolds) * prandtl ** (1 / 3) / (1 + (0.4 / prandtl) ** (2 / 3)) ** 0.25
    return float(0.3 + laminar * (1 + (reynolds / 282_000) ** 0.625) ** 0.8)
