"""An exchanger as its papers describe it, and what follows from them."""

import math
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import Final

from .exchange import Arrangement, Ports, mean_difference
from .fluids import WATER, Fluid
from .geometry import Geometry
from .heating import Capability, HeatingSystem


class ExchangerType(StrEnum):
    """How an exchanger is built."""

    PLATE = "plate"
    SHELL_AND_TUBE = "shell_and_tube"
    SHELL_AND_PLATE = "shell_and_plate"
    COIL = "coil"


# W/(m²·K), clean, water to water.
USUAL_CLEAN_K: Final = {
    ExchangerType.PLATE: 5000.0,
    ExchangerType.SHELL_AND_TUBE: 1000.0,
    ExchangerType.SHELL_AND_PLATE: 4000.0,
    ExchangerType.COIL: 1000.0,
}


@dataclass(frozen=True)
class Exchanger:
    """What is known of an exchanger. The datasheet's k and temperatures hold once its reserve is used up.

    A sheet states that reserve as a clean k, a surface margin or a fouling allowance. The first one given counts.
    """

    type: ExchangerType = ExchangerType.PLATE
    hot_fluid: Fluid = WATER
    cold_fluid: Fluid = WATER
    arrangement: Arrangement = Arrangement.COUNTERFLOW
    design: Ports | None = None
    design_power: float | None = None  # W
    area: float | None = None  # m²
    design_k: float | None = None  # W/(m²·K)
    design_fouling: float = 0.0  # m²·K/W
    design_hot_pressure_drop: float | None = None  # Pa
    design_cold_pressure_drop: float | None = None
    geometry: Geometry | None = None
    heating: HeatingSystem | None = None
    deposit_conductivity: float = 1.2  # W/(m·K)
    design_margin: float = 0.0  # the surface beyond what the duty needs, as a share of that
    design_clean_k: float | None = None  # W/(m²·K)

    @cached_property
    def surface(self) -> float | None:
        """Return the area in m²: given, from the geometry, or from the design duty and k."""
        if self.area is not None:
            return self.area
        if self.geometry is not None:
            return self.geometry.area
        return self._design_ua / self._quoted_k if self._design_ua and self._quoted_k else None

    @cached_property
    def power(self) -> float | None:
        """Return the design duty in W: given, or from k, the area and the design temperatures."""
        if self.design_power is None and self.design and self._quoted_k and self.surface:
            return self._quoted_k * self.surface * mean_difference(self.design, self.arrangement)
        return self.design_power

    @cached_property
    def required_k(self) -> float | None:
        """Return the k at which the area delivers the design duty."""
        return self._design_ua / self.surface if self._design_ua and self.surface else None

    @cached_property
    def service_k(self) -> float | None:
        """Return the datasheet's k, with its allowance: given or derived."""
        return self.design_k or self.required_k or self._quoted_k

    @property
    def clean_k_assumed(self) -> bool:
        """Tell whether `clean_k` is only the type's usual value."""
        return self.service_k is None

    @cached_property
    def clean_k(self) -> float:
        """Return k at design flows with no deposit."""
        if self.service_k is None:
            return USUAL_CLEAN_K[self.type]
        if self.design_clean_k:
            return self.design_clean_k
        if self.design_margin:
            return self.service_k * (1 + self.design_margin)
        return 1 / (1 / self.service_k - self.design_fouling)

    @cached_property
    def reserve(self) -> float:
        """Return the fouling resistance, in m²·K/W, at which the unit just meets its datasheet."""
        if self.design_clean_k and self.service_k:
            return 1 / self.service_k - 1 / self.design_clean_k
        return self.design_margin / self.clean_k if self.design_margin else self.design_fouling

    @cached_property
    def capability(self) -> Capability | None:
        """Return the clean exchanger at design flows, if there are design temperatures."""
        if (design := self.design) is None:
            return None
        in_service = math.sqrt(design.hot_drop * design.cold_rise) / mean_difference(design, self.arrangement)
        clean_phi = in_service * (1 + self.clean_k * self.reserve)
        return Capability(clean_phi, design.cold_rise / design.hot_drop, self.arrangement)

    @cached_property
    def design_phi(self) -> float | None:
        """Return Φ0: what `phi` reads on the clean exchanger at design flows."""
        return self.capability.published_phi if self.capability else None

    @cached_property
    def _quoted_k(self) -> float | None:
        """Return the k in service as the sheet gives it, without recourse to the duty and the area."""
        if self.design_k or not self.design_clean_k:
            return self.design_k
        return self.design_clean_k / (1 + (self.design_margin or self.design_clean_k * self.design_fouling))

    @cached_property
    def _design_ua(self) -> float | None:
        if self.design is None or self.design_power is None:
            return None
        return self.design_power / mean_difference(self.design, self.arrangement)
