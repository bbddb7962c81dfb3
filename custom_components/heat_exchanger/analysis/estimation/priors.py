"""What is believed of a plant before its readings are fitted."""

import math
from typing import Final

from ...thermal.exchanger import ExchangerType
from ..plant import Plant
from ..readings import Floats
from ..results import Basis, FlowSource
from . import tuning
from . import unknowns as u
from .anchor import Anchor, flow_as_read, usual_flow
from .rows import Rows
from .tuning import Prior

FIXED: Final = 1e-3  # the deviation of what only terms may change
_ANY: Final = 3.0  # ln
_NO_FILM: Final = -10.0


def priors_of(plant: Plant, anchor: Anchor, rows: Rows, fluids: Floats, *, clean_start: bool) -> dict[int, Prior]:
    """Return the prior of each unknown that is fitted. `fluids` is ln of the hot one's properties over the cold's."""
    sheet = tuning.RATING_ERROR if clean_start else tuning.SHEET_ERROR
    scale = {Basis.DATASHEET: sheet, Basis.GEOMETRY: tuning.RATING_ERROR}.get(anchor.basis, tuning.USUAL_PHI[1])
    priors = {u.LEVEL: (0.0, FIXED) if clean_start or anchor.learned else tuning.START_ON_SHEET, u.SCALE: (0.0, scale)}
    if anchor.learned:
        priors[u.SHARE] = tuning.FIXED_SHARE
    for port in range(4):
        priors[u.OFFSET + port] = (0.0, tuning.OFFSET_SHARE * plant.sensor_accuracy)
        priors[u.LEAK + port] = (0.0, tuning.LEAK_PER_KELVIN * plant.sensor_accuracy)
    return priors | _films(plant, anchor, fluids) | _flows(plant, anchor, rows)


def _films(plant: Plant, anchor: Anchor, fluids: Floats) -> dict[int, Prior]:
    plates = plant.exchanger.type in (ExchangerType.PLATE, ExchangerType.SHELL_AND_PLATE)
    exponent = tuning.PLATE_EXPONENT[0] if plates else tuning.TUBE_EXPONENT
    guessed = not (anchor.metered or anchor.learned)  # a flow that is only guessed must not be told by the law's shape
    # With like channels on both sides, the slower and thicker stream has the larger share.
    viscosity, conductivity, prandtl = fluids[:, 0].tolist()
    slower = viscosity - math.log(anchor.hot_rate / anchor.cold_rate)
    symmetry = exponent * slower - conductivity - tuning.PRANDTL[0] * prandtl
    priors = {
        u.EXPONENT: (exponent, tuning.PLATE_EXPONENT[1]),
        u.PRANDTL: tuning.PRANDTL,
        u.BEND: tuning.BEND,
        u.SYMMETRY: (symmetry, tuning.SYMMETRY * (1 if plates else 2)),
        u.WALL: (min(tuning.WALL * plant.exchanger.clean_k, 0.3), tuning.WALL_SHARE * (2 if guessed else 1)),
    }
    return priors | {u.SYMMETRY: (_NO_FILM, FIXED), u.WALL: tuning.STEAM_SHARE} if plant.steam else priors


def _flows(plant: Plant, anchor: Anchor, rows: Rows) -> dict[int, Prior]:
    (mean, deviation), on_sheet, read = usual_flow(plant), anchor.basis is Basis.DATASHEET, flow_as_read(anchor, rows)
    priors = {u.PUMP: (mean, deviation if on_sheet else FIXED)}
    if anchor.metered:
        # What the meter reads is the best guess for the hours without it, and the unit of flows if there is no other.
        usual = read if anchor.sized and math.isfinite(read) and not plant.three_probes else mean
        priors[u.PUMP] = (usual, max(deviation, tuning.UNDECLARED_PUMP))
        priors[u.GAIN] = (0.0, tuning.METER_GAIN)
        if not anchor.sized:
            priors[u.SIZE] = (
                anchor.size,
                deviation if on_sheet else tuning.FLOW_CHANGE if plant.three_probes else FIXED,
            )
    if anchor.law is FlowSource.CIRCULATION:
        priors |= {u.LOOP_RETURN: tuning.LOOP_RETURN, u.MAINS: tuning.MAINS, u.THROTTLE: tuning.LOOP_SAG}
    elif anchor.law is FlowSource.RADIATORS:
        priors |= {u.BUILDING: (mean, _ANY), u.RADIATOR_EXPONENT: tuning.RADIATOR_EXPONENT}
        if not plant.constant_cold_flow:
            priors |= {
                u.THROTTLE: (0.0, tuning.THROTTLE),
                u.TRUST: tuning.RADIATOR_TRUST,
                u.MIXING: (0.0, tuning.MIXING),
            }
        if on_sheet and (anchor.shared or not anchor.metered) and not plant.constant_cold_flow:
            priors[u.PUMP] = (mean, tuning.SHEET_PUMP)
            priors[u.BUILDING] = (mean + tuning.SHEET_RADIATORS[0], tuning.SHEET_RADIATORS[1])
    return priors
