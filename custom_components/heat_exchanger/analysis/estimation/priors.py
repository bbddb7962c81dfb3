"""What is believed of a plant before any reading."""

import math
from typing import Final

import numpy as np

from ...thermal.exchanger import ExchangerType
from ..plant import Application
from ..readings import Floats
from ..results import Basis, FlowSource
from . import tuning
from . import unknowns as u
from .flows import Witness, meters_of
from .model import Model, Noise
from .tuning import Prior

PLATES: Final = (ExchangerType.PLATE, ExchangerType.SHELL_AND_PLATE)
_ANY_SIZE: Final[Prior] = (10.0, 5.0)  # ln W/K: a flat to a town
_ANY: Final = 3.0  # ln
_FIXED: Final = 1e-3
_NO_FILM: Final = -10.0


def priors_of(model: Model, *, clean_start: bool) -> tuple[Floats, Floats]:
    """Return the mean and the deviation of each unknown. One with no deviation is not fitted."""
    plant, anchor = model.plant, model.anchor
    sheet = tuning.SHEET_ERROR_IF_CLEAN if clean_start else tuning.SHEET_ERROR
    scale = {Basis.DATASHEET: 0.0 if anchor.by_phi else sheet, Basis.GEOMETRY: tuning.GEOMETRY_ERROR}
    # The start has a prior of its own, which is not Gaussian.
    priors = {
        u.LEVEL: (0.0, _FIXED),
        u.START: (0.0, math.inf),
        u.SCALE: (0.0, scale.get(anchor.basis, tuning.PHI_SPREAD)),
    }
    if not anchor.by_phi or plant.three_probes:
        priors |= _flows(model)
    if not anchor.by_phi:
        priors |= _films(model)
        for port in range(4):
            priors[u.OFFSET + port] = (0.0, tuning.OFFSET_SHARE * plant.sensor_accuracy)
            priors[u.LEAK + port] = (0.0, tuning.LEAK_PER_KELVIN * plant.sensor_accuracy)
    mean, deviation = np.array([priors.get(index, (0.0, 0.0)) for index in range(u.COUNT)]).T
    return mean, deviation


def _films(model: Model) -> dict[int, Prior]:
    exchanger, anchor = model.plant.exchanger, model.anchor
    plates = exchanger.type in PLATES
    exponent = tuning.PLATE_EXPONENT if plates else tuning.TUBE_EXPONENT
    # With like channels on both sides, the slower and thicker stream has the larger share.
    viscosity, conductivity, prandtl = (model.hot_fluid - model.cold_fluid)[:, 0].tolist()
    slower = viscosity - math.log(anchor.hot_rate / anchor.cold_rate)
    symmetry = exponent[0] * slower - conductivity - tuning.PRANDTL[0] * prandtl
    wall = tuning.LEARNED_WALL_SHARE if anchor.learned else tuning.WALL_SHARE
    priors = {
        u.EXPONENT: exponent,
        u.COLD_EXPONENT: tuning.LEARNED_COLD_EXPONENT if anchor.learned else tuning.COLD_EXPONENT,
        u.BEND: tuning.BEND,
        u.PRANDTL: tuning.PRANDTL,
        u.SYMMETRY: (symmetry, tuning.PLATE_SYMMETRY if plates else tuning.TUBE_SYMMETRY),
        u.WALL: (min(tuning.WALL * exchanger.clean_k, 0.3), wall),
    }
    return priors | {u.SYMMETRY: (_NO_FILM, 0.0), u.WALL: tuning.STEAM_SHARE} if model.plant.steam else priors


def _flows(model: Model) -> dict[int, Prior]:
    plant, anchor, units = model.plant, model.anchor, math.log(model.plant.parallel_units)
    drawn = plant.application is Application.HOT_WATER and not plant.constant_cold_flow
    usual = tuning.DECLARED_PUMP if plant.constant_cold_flow and not plant.metered else tuning.UNDECLARED_PUMP
    mean, deviation = tuning.DRAWN_FLOW if drawn else (0.0, usual)
    # Without a datasheet the usual flow is the unit of flows; with dimensions it is just what the meter reads.
    priors = {u.PUMP: (units + mean, {Basis.FIRST_DAYS: _FIXED, Basis.GEOMETRY: _ANY}.get(anchor.basis, deviation))}
    if plant.metered:
        priors[u.SIZE] = (0.0, 0.0) if anchor.sized else _ANY_SIZE
    for meter in meters_of(plant):
        priors[u.GAIN + meter] = (0.0, tuning.METER_GAIN)
    on_sheet = anchor.basis is Basis.DATASHEET
    if anchor.law is FlowSource.RADIATORS:
        priors[u.BUILDING] = (units, tuning.RADIATOR_SIZE if on_sheet else _ANY)
        priors |= {u.RADIATOR_EXPONENT: tuning.RADIATOR_EXPONENT, u.INDOOR: tuning.INDOOR}
        priors[u.THROTTLE] = (0.0, 0.0 if plant.constant_cold_flow else tuning.THROTTLE)
    elif anchor.law is FlowSource.CIRCULATION:
        priors[u.BUILDING] = (units + tuning.LOOP_FLOW[0], tuning.LOOP_FLOW[1] if on_sheet else _ANY)
        priors |= {u.LOOP_RETURN: tuning.LOOP_RETURN, u.MAINS: tuning.MAINS, u.THROTTLE: tuning.LOOP_SAG}
    return priors


def least_noise(model: Model) -> Noise:
    """Return the scatter below which no plant is believed to be."""
    plant, pump = model.plant, tuning.PUMP_NOISE
    if model.anchor.by_phi or plant.three_probes or plant.constant_cold_flow:
        pump = tuning.DECLARED_PUMP_NOISE
    elif plant.application is Application.HOT_WATER:
        pump = tuning.DRAW_NOISE
    deviations = {Witness.PUMP: pump, Witness.RADIATORS: tuning.RADIATOR_NOISE, Witness.LOOP: tuning.LOOP_NOISE}
    variances = tuple(deviations.get(witness, tuning.METER_NOISE) ** 2 for witness in model.witnesses)
    return Noise(tuning.PHI_NOISE if model.anchor.by_phi else 1.0, variances, variances)
