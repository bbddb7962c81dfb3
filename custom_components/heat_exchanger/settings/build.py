"""From settings in users' units to the objects that the physics and the analysis take."""

from dataclasses import replace
from datetime import tzinfo
from typing import Final

from ..analysis.plant import Application, Limits, Plant
from ..analysis.readings import HOUR
from ..thermal.exchange import Arrangement, Ports, check, mean_difference
from ..thermal.exchanger import Exchanger, ExchangerType
from ..thermal.fluids import WATER, Fluid, FluidKind
from ..thermal.fouling import DEPOSIT_CONDUCTIVITY
from ..thermal.heating import HeatingSystem, NetworkCurve
from ..thermal.problem import InputError
from . import fields
from .field import Choice, Number, Settings, plain, value_of
from .geometry import PASS_FIELDS, PLATES, build_geometry

TONNE_AN_HOUR: Final = 1000 / HOUR  # kg/s
_KILO: Final = 1000.0
# Wider than any real unit, to catch only a slip of units.
_PLAUSIBLE_K: Final = (5.0, 40_000.0)


def build_plant(settings: Settings, time_zone: tzinfo) -> Plant:
    """Describe an exchanger with its instruments and limits. Raises InputError."""
    hot_inlet, hot_outlet, cold_inlet, cold_outlet = (value_of(settings, each) or 0.0 for each in fields.PROBE_OFFSETS)
    return Plant(
        exchanger=build_exchanger(settings),
        application=Application(value_of(settings, fields.APPLICATION)),
        inputs=frozenset(channel for channel in fields.INPUT_CHANNELS if settings.get(channel)),
        constant_cold_flow=value_of(settings, fields.CONSTANT_COLD_FLOW),
        limits=build_limits(settings),
        sensor_accuracy=value_of(settings, fields.SENSOR_ACCURACY),
        probe_offsets=(hot_inlet, hot_outlet, cold_inlet, cold_outlet),
        sensor_checks=value_of(settings, fields.SENSOR_CHECKS),
        time_zone=time_zone,
        published_method=value_of(settings, fields.METHOD) == fields.PUBLISHED_METHOD,
        clean_start=value_of(settings, fields.INITIAL_STATE) == fields.CLEAN_START,
        shared_meter=value_of(settings, fields.SHARED_METER),
        parallel_units=int(value_of(settings, fields.PARALLEL_UNITS)),
        plates=int(value_of(settings, PLATES) or 0) or None,
    )


def build_limits(settings: Settings) -> Limits:
    """Return the limits at which cleaning is called for."""
    return Limits(
        cleanliness=value_of(settings, fields.CLEANLINESS_LIMIT) / 100,
        resistance=value_of(settings, fields.RESISTANCE_LIMIT) / _KILO,
        pressure_drop_ratio=value_of(settings, fields.PRESSURE_DROP_LIMIT),
        confirmation_time=value_of(settings, fields.CONFIRMATION_TIME) * HOUR,
    )


def build_exchanger(settings: Settings) -> Exchanger:
    """Describe an exchanger. Raises InputError for settings that contradict each other or physics."""
    exchanger = as_stated(settings)
    _check_k(exchanger)
    return exchanger


def as_stated(settings: Settings) -> Exchanger:
    """Describe an exchanger without asking whether its k can be true. Raises InputError for the rest."""
    arrangement = _arrangement(settings)
    design = _design(settings, arrangement)
    exchanger = Exchanger(
        type=ExchangerType(value_of(settings, fields.EXCHANGER_TYPE)),
        hot_fluid=_fluid(settings, fields.HOT_FLUID, fields.HOT_GLYCOL_SHARE),
        cold_fluid=_fluid(settings, fields.COLD_FLUID, fields.COLD_GLYCOL_SHARE),
        arrangement=arrangement,
        design=design,
        design_power=_from_kilo(settings, fields.DESIGN_POWER),
        area=value_of(settings, fields.AREA),
        design_k=value_of(settings, fields.DESIGN_K),
        design_fouling=(value_of(settings, fields.DESIGN_FOULING) or 0.0) / _KILO,
        design_hot_pressure_drop=_from_kilo(settings, fields.DESIGN_HOT_PRESSURE_DROP),
        design_cold_pressure_drop=_from_kilo(settings, fields.DESIGN_COLD_PRESSURE_DROP),
        geometry=build_geometry(settings),
        heating=_heating(settings, design),
        design_margin=(value_of(settings, fields.DESIGN_MARGIN) or 0.0) / 100,
        design_clean_k=value_of(settings, fields.DESIGN_CLEAN_K),
    )
    if deposit := value_of(settings, fields.DEPOSIT_TYPE):
        return replace(exchanger, deposit_conductivity=DEPOSIT_CONDUCTIVITY[deposit])
    return exchanger


def _from_kilo(settings: Settings, field: Number) -> float | None:
    given = value_of(settings, field)
    return None if given is None else given * _KILO


def _arrangement(settings: Settings) -> Arrangement:
    """Return the chosen arrangement, or the one that the passes imply. Many passes come close to counterflow."""
    if chosen := value_of(settings, fields.ARRANGEMENT):
        return Arrangement(chosen)
    hot, cold = (int(value_of(settings, field) or 1) for field in PASS_FIELDS)
    fewer, more = sorted((hot, cold))
    if value_of(settings, fields.EXCHANGER_TYPE) == ExchangerType.SHELL_AND_TUBE or settings.get("sections"):
        implied = f"shell_{fewer}_{2 * fewer}" if more % (2 * fewer) == 0 else None
    else:
        implied = f"plate_{hot}_{cold}"
    return Arrangement(implied) if implied and implied in Arrangement else Arrangement.COUNTERFLOW


def _fluid(settings: Settings, kind_field: Choice, share_field: Number) -> Fluid:
    kind, share = FluidKind(value_of(settings, kind_field)), value_of(settings, share_field)
    if kind is FluidKind.WATER:
        return WATER
    if share is None:
        raise InputError("glycol_share_missing", field=share_field.key)
    return Fluid(kind, share / 100)


def _design(settings: Settings, arrangement: Arrangement) -> Ports | None:
    given = [value_of(settings, field) for field in fields.DESIGN_PORTS]
    if all(temperature is None for temperature in given):
        return None
    if None in given:
        raise InputError("design_incomplete", field=fields.DESIGN_PORTS[given.index(None)].key)
    design = Ports(*given)
    try:
        check(design)
        mean_difference(design, arrangement)  # refuses what this arrangement cannot reach
    except InputError as error:
        raise InputError(f"design_{error.key}", field=fields.DESIGN_PORTS[0].key) from error
    return design


def _check_k(exchanger: Exchanger) -> None:
    lowest, highest = _PLAUSIBLE_K
    if (required := exchanger.required_k) is not None and not lowest <= required <= highest:
        raise InputError("implausible_k", field=fields.DESIGN_POWER.key, k=f"{required:.0f}")
    if (k := exchanger.service_k) is not None and exchanger.design_fouling > 1 / k - 1 / highest:
        raise InputError(
            "allowance_too_large",
            field=fields.DESIGN_FOULING.key,
            value=plain(exchanger.design_fouling * _KILO),
            k=f"{k:.0f}",
            total=f"{_KILO / k:.3f}",
        )


def _heating(settings: Settings, design: Ports | None) -> HeatingSystem | None:
    if value_of(settings, fields.APPLICATION) != Application.HEATING:
        return None
    if design:
        defaults = {
            fields.CURVE_SUPPLY.key: design.cold_outlet,
            fields.CURVE_RETURN.key: design.cold_inlet,
            fields.MAX_HOT_INLET.key: design.hot_inlet,
        }
        settings = {**settings, **{key: value for key, value in defaults.items() if settings.get(key) is None}}
    supply, return_ = value_of(settings, fields.CURVE_SUPPLY), value_of(settings, fields.CURVE_RETURN)
    outdoor, indoor = value_of(settings, fields.DESIGN_OUTDOOR), value_of(settings, fields.INDOOR)
    if (supply is None) != (return_ is None):
        raise InputError("curve_incomplete", field=(fields.CURVE_SUPPLY if supply is None else fields.CURVE_RETURN).key)
    if outdoor is None or supply is None:
        return None
    if not outdoor < indoor < return_ < supply:
        order = {"outdoor": outdoor, "indoor": indoor, "curve_return": return_, "curve_supply": supply}
        raise InputError("curve_order", field=fields.CURVE_SUPPLY.key, **{k: plain(v) for k, v in order.items()})
    on_curve = value_of(settings, fields.HOT_SUPPLY) == fields.ON_NETWORK_CURVE
    return HeatingSystem(
        design_outdoor=outdoor,
        supply=supply,
        return_=return_,
        indoor=indoor,
        max_hot_inlet=value_of(settings, fields.MAX_HOT_INLET),
        network=_network(settings, design, supply) if on_curve else None,
        hot_flow_ratio=value_of(settings, fields.HOT_FLOW_RATIO),
        cold_flow_ratio=value_of(settings, fields.COLD_FLOW_RATIO),
    )


def _network(settings: Settings, design: Ports | None, curve_supply: float) -> NetworkCurve:
    supply = value_of(settings, fields.NETWORK_SUPPLY) or (
        design.hot_inlet if design else value_of(settings, fields.MAX_HOT_INLET)
    )
    if supply is None:
        raise InputError("network_supply_missing", field=fields.NETWORK_SUPPLY.key)
    network = NetworkCurve(supply, value_of(settings, fields.NETWORK_FLOOR), value_of(settings, fields.NETWORK_BREAK))
    if supply <= max(network.floor, curve_supply):
        raise InputError(
            "network_supply_too_low",
            field=fields.NETWORK_SUPPLY.key,
            value=plain(supply),
            floor=plain(network.floor),
            curve_supply=plain(curve_supply),
        )
    coldest, warmest = value_of(settings, fields.DESIGN_OUTDOOR), value_of(settings, fields.INDOOR)
    if network.break_outdoor is not None and not coldest < network.break_outdoor < warmest:
        raise InputError(
            "out_of_range",
            field=fields.NETWORK_BREAK.key,
            value=plain(network.break_outdoor),
            limits=f"{plain(coldest)} … {plain(warmest)} °C",
        )
    return network
