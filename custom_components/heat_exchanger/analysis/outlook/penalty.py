"""What fouling costs the network: a warmer return and more primary flow for the same duty."""

from collections.abc import Sequence
from typing import Final

from ...thermal.exchange import outlets
from ...thermal.roots import solve
from ..estimation.model import Model
from ..evidence.point import SteadyHour
from ..evidence.regime import opened

_MOST_FLOW: Final = 50.0  # times the least that could carry the duty


def hot_side_penalty(
    model: Model, unknowns: Sequence[float], point: SteadyHour, level: float, clean_level: float
) -> tuple[float, float] | None:
    """Return the excess return temperature in K and the extra hot flow as a fraction, against a clean exchanger.

    Both exchangers are solved for the point's duty and inlets, so that the probes' errors cancel.
    """
    ports, films = opened(point.ports, 0.1), model.observe(point).films
    arrangement, cold_rate = model.plant.exchanger.arrangement, point.cold_rate
    duty = cold_rate * ports.cold_rise
    least = duty / ports.span

    def needed_rate(fouling: float) -> float | None:
        def excess(hot_rate: float) -> float:
            ua = model.conductance(unknowns, fouling, films, hot_rate, cold_rate)
            reached = outlets(ua, hot_rate, cold_rate, ports.hot_inlet, ports.cold_inlet, arrangement)
            return reached.cold_outlet - ports.cold_outlet

        most = _MOST_FLOW * least
        return solve(excess, 0.99 * least, most, 1e-5 * least) if excess(most) > 0 else None

    fouled, clean = needed_rate(max(level, clean_level)), needed_rate(clean_level)
    if fouled is None or clean is None:
        return None
    return duty / clean - duty / fouled, fouled / clean - 1
