"""Heat exchange between two streams: mean temperature difference, Φ and ε-NTU."""

import math
from collections.abc import Callable
from enum import StrEnum
from functools import partial
from typing import Final, NamedTuple

from .problem import InputError
from .roots import solve

# No real unit comes near this, so what it cannot reach is out of reach.
_LARGEST_NTU: Final = 1024.0


class Ports(NamedTuple):
    """The four temperatures, in °C."""

    hot_inlet: float
    hot_outlet: float
    cold_inlet: float
    cold_outlet: float

    @property
    def hot_drop(self) -> float:
        """Return how much the hot stream cools."""
        return self.hot_inlet - self.hot_outlet

    @property
    def cold_rise(self) -> float:
        """Return how much the cold stream warms."""
        return self.cold_outlet - self.cold_inlet

    @property
    def hot_mean(self) -> float:
        """Return the hot stream's mean temperature."""
        return (self.hot_inlet + self.hot_outlet) / 2

    @property
    def cold_mean(self) -> float:
        """Return the cold stream's mean temperature."""
        return (self.cold_inlet + self.cold_outlet) / 2

    @property
    def hot_end(self) -> float:
        """Return the difference between the streams where the hot one enters in counterflow."""
        return self.hot_inlet - self.cold_outlet

    @property
    def cold_end(self) -> float:
        """Return the difference between the streams where the cold one enters in counterflow."""
        return self.hot_outlet - self.cold_inlet

    @property
    def span(self) -> float:
        """Return the difference between the inlets."""
        return self.hot_inlet - self.cold_inlet


class Arrangement(StrEnum):
    """How the streams meet.

    Plate layouts are named by hot passes, then cold passes; equal passes are counterflow.
    Shell layouts are named by shell passes, then tube passes, whichever stream is in the shell.
    """

    COUNTERFLOW = "counterflow"
    PARALLEL = "parallel"
    PLATE_1_2 = "plate_1_2"
    PLATE_2_1 = "plate_2_1"
    PLATE_1_3 = "plate_1_3"
    PLATE_3_1 = "plate_3_1"
    PLATE_1_4 = "plate_1_4"
    PLATE_4_1 = "plate_4_1"
    PLATE_2_3 = "plate_2_3"
    PLATE_3_2 = "plate_3_2"
    PLATE_2_4 = "plate_2_4"
    PLATE_4_2 = "plate_4_2"
    SHELL_1_2 = "shell_1_2"
    SHELL_2_4 = "shell_2_4"


def check(ports: Ports) -> None:
    """Raise InputError with the cause unless a working exchanger can show these temperatures."""
    if not ports.span > 0:
        raise _impossible("hot_inlet_not_hotter", ports)
    if not ports.hot_drop > 0:
        raise _impossible("hot_side_not_cooled", ports)
    if not ports.cold_rise > 0:
        raise _impossible("cold_side_not_warmed", ports)
    _check_ends(ports)


def _check_ends(ports: Ports) -> None:
    if not ports.hot_end > 0:
        raise _impossible("cold_outlet_too_hot", ports)
    if not ports.cold_end > 0:
        raise _impossible("hot_outlet_too_cold", ports)


def _impossible(cause: str, ports: Ports) -> InputError:
    return InputError(cause, **{port: f"{value:.1f}" for port, value in ports._asdict().items()})


def lmtd(ports: Ports) -> float:
    """Return the counterflow log-mean temperature difference, exact also where the ends match."""
    _check_ends(ports)
    gap = ports.hot_end - ports.cold_end
    smaller = min(ports.hot_end, ports.cold_end)
    return abs(gap) / math.log1p(abs(gap) / smaller) if gap else smaller


def mean_difference(ports: Ports, arrangement: Arrangement = Arrangement.COUNTERFLOW) -> float:
    """Return duty / UA: the LMTD times the arrangement's correction factor."""
    counterflow = lmtd(ports)
    # A stream at one temperature, such as condensing steam, makes every arrangement alike.
    if arrangement == Arrangement.COUNTERFLOW or ports.hot_drop <= 0 or ports.cold_rise <= 0:
        return counterflow
    return ports.hot_drop / ntu(ports.hot_drop / ports.span, ports.cold_rise / ports.hot_drop, arrangement)


def phi(ports: Ports) -> float:
    """Return Φ = √(ΔTh·ΔTc) / LMTD (Zhadnov), which in counterflow is UA / √(Ch·Cc)."""
    check(ports)
    return math.sqrt(ports.hot_drop * ports.cold_rise) / lmtd(ports)


def effectiveness(ntu: float, capacity_ratio: float, arrangement: Arrangement = Arrangement.COUNTERFLOW) -> float:
    """Return the hot stream's drop over the difference between the inlets.

    `ntu` is UA / Ch and `capacity_ratio` is Ch / Cc, which may exceed 1. Except in plate layouts
    the streams are interchangeable, so the textbook UA / Cmin and Cmin / Cmax give the textbook ε.
    """
    return _LAYOUTS[arrangement](ntu, capacity_ratio) if capacity_ratio else -math.expm1(-ntu)


def ntu(effectiveness: float, capacity_ratio: float, arrangement: Arrangement = Arrangement.COUNTERFLOW) -> float:
    """Invert `effectiveness`. Raises InputError where no surface, however large, would do."""
    if effectiveness >= 0 and effectiveness * max(1.0, capacity_ratio) < 1:
        if arrangement == Arrangement.COUNTERFLOW or not capacity_ratio:
            balanced = effectiveness / (1 - effectiveness)
            gap = balanced * (1 - capacity_ratio)
            return balanced * math.log1p(gap) / gap if gap else balanced
        layout, high = _LAYOUTS[arrangement], 1.0
        while high <= _LARGEST_NTU:
            if layout(high, capacity_ratio) > effectiveness:
                return solve(lambda trial: layout(trial, capacity_ratio) - effectiveness, 0, high, 1e-12)
            high *= 2
    raise InputError("beyond_arrangement")


def outlets(
    ua: float,
    hot_rate: float,
    cold_rate: float,
    hot_inlet: float,
    cold_inlet: float,
    arrangement: Arrangement = Arrangement.COUNTERFLOW,
) -> Ports:
    """Return the four temperatures for a conductance and two capacity rates, all in W/K."""
    ratio = hot_rate / cold_rate
    drop = effectiveness(ua / hot_rate, ratio, arrangement) * (hot_inlet - cold_inlet)
    return Ports(hot_inlet, hot_inlet - drop, cold_inlet, cold_inlet + drop * ratio)


# Each layout gives the first stream's effectiveness from its own NTU and its capacity rate over the other's.
type _Layout = Callable[[float, float], float]


def _counterflow(ntu: float, ratio: float) -> float:
    # The textbook form is 0/0 at equal rates and overflows at a large ratio; this one does neither.
    gap = abs(1 - ratio)
    reach = -math.expm1(-ntu * gap) / gap if gap else ntu
    return reach / (1 + reach * min(1.0, ratio))


def _parallel(ntu: float, ratio: float) -> float:
    return -math.expm1(-ntu * (1 + ratio)) / (1 + ratio)


def _one_shell(ntu: float, ratio: float) -> float:
    root = math.hypot(1, ratio)
    reach = math.tanh(ntu * root / 2)
    return 2 * reach / ((1 + ratio) * reach + root)


def _one_against(passes: int, ntu: float, ratio: float) -> float:
    """One pass, split among the other stream's passes, which alternate from counterflow."""
    both = _counterflow(ntu, ratio / passes), _parallel(ntu, ratio / passes)
    total = 0.0
    for index in range(passes):
        total += both[index % 2] / passes * (1 - ratio * total)
    return total


def _two_against_three(ntu: float, ratio: float) -> float:
    """Four blocks, a third, a sixth, a sixth and a third of the pack, alternating from counterflow."""
    block_ratio = 2 * ratio / 3
    counter, parallel = _counterflow(ntu / 2, block_ratio), _parallel(ntu / 2, block_ratio)
    # With the inlets at 1 and 0, the other stream leaves its first pass at first·middle and its second at
    # second·middle + lift, where `middle` is this stream's temperature between its passes.
    first = block_ratio * parallel
    lift = first / 2
    second = first * (1 - lift) + block_ratio * counter * (1 - first) / 2
    middle = (3 - 2 * counter * (1 - lift) - parallel) / (3 - 2 * counter * second - parallel * first)
    return 1 - middle * (1 - counter * (1 - first) / 3 - 2 * parallel / 3)


def _twice(half: _Layout, ntu: float, ratio: float) -> float:
    """Two like halves, in counterflow to each other."""
    each = half(ntu / 2, ratio)
    return each * (2 - each * (1 + ratio)) / (1 - ratio * each**2)


def _swapped(layout: _Layout, ntu: float, ratio: float) -> float:
    return layout(ntu * ratio, 1 / ratio) / ratio


_two_against_four: Final = partial(_twice, partial(_one_against, 2))

_LAYOUTS: Final[dict[Arrangement, _Layout]] = {
    Arrangement.COUNTERFLOW: _counterflow,
    Arrangement.PARALLEL: _parallel,
    Arrangement.PLATE_1_2: partial(_one_against, 2),
    Arrangement.PLATE_2_1: partial(_swapped, partial(_one_against, 2)),
    Arrangement.PLATE_1_3: partial(_one_against, 3),
    Arrangement.PLATE_3_1: partial(_swapped, partial(_one_against, 3)),
    Arrangement.PLATE_1_4: partial(_one_against, 4),
    Arrangement.PLATE_4_1: partial(_swapped, partial(_one_against, 4)),
    Arrangement.PLATE_2_3: _two_against_three,
    Arrangement.PLATE_3_2: partial(_swapped, _two_against_three),
    Arrangement.PLATE_2_4: _two_against_four,
    Arrangement.PLATE_4_2: partial(_swapped, _two_against_four),
    Arrangement.SHELL_1_2: _one_shell,
    Arrangement.SHELL_2_4: partial(_twice, _one_shell),
}
