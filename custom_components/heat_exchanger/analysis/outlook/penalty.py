"""What fouling costs the network: a warmer return and more primary flow for the same duty."""

from ...thermal.exchange import Ports
from ..days.baseline import at_level
from ..days.design import needed_hot_rate
from ..estimation.estimator import Estimator
from ..evidence.regime import opened


def hot_side_penalty(
    estimator: Estimator, ports: Ports, cold_rate: float, level: float, clean_level: float
) -> tuple[float, float] | None:
    """Return the excess return temperature in K and the extra hot flow as a fraction, against a clean exchanger.

    Both exchangers are solved for the same duty and inlets, so that the probes' errors cancel.
    """
    ports = opened(ports, 0.1)
    fouled, clean = (
        needed_hot_rate(estimator.model, at_level(estimator, each), ports, cold_rate)
        for each in (max(level, clean_level), clean_level)
    )
    if fouled is None or clean is None:
        return None
    duty = cold_rate * ports.cold_rise
    return duty / clean - duty / fouled, fouled / clean - 1
