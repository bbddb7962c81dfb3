"""How an exchanger is piped and where its probes sit, as far as the bound inputs tell."""

from enum import StrEnum

from ..analysis.plant import Application
from ..analysis.readings import Channel
from ..thermal.problem import InputError
from . import fields
from .field import Settings, value_of


class Scheme(StrEnum):
    """A way of piping and probing. A shared meter and units in parallel may come on top of any."""

    FOUR_PROBES = "four_probes"
    THREE_PROBES = "three_probes"  # a heat meter stands in for the secondary return
    HOT_WATER = "hot_water"
    HOT_WATER_MIXED_LOOP = "hot_water_mixed_loop"  # the inlet probe sits after the loop has joined
    HOT_WATER_LOOP_APART = "hot_water_loop_apart"  # the cold main and the loop have a probe each
    COOLING = "cooling"


def scheme_of(settings: Settings) -> Scheme:
    """Return the scheme that the settings describe."""
    application = value_of(settings, fields.APPLICATION)
    if application == Application.COOLING:
        return Scheme.COOLING
    if application == Application.HEATING:
        return Scheme.FOUR_PROBES if settings.get(Channel.COLD_INLET) else Scheme.THREE_PROBES
    if settings.get(Channel.CIRCULATION_TEMPERATURE):
        return Scheme.HOT_WATER_LOOP_APART
    # A loop is the norm, so only the operator's word rules it out.
    looped = value_of(settings, fields.CIRCULATION) or settings.get(Channel.CIRCULATION_FLOW)
    return Scheme.HOT_WATER_MIXED_LOOP if looped else Scheme.HOT_WATER


def has_primary_meter(settings: Settings) -> bool:
    """Tell whether the primary side's flow, power or energy is measured."""
    return any(settings.get(channel) for channel in fields.PRIMARY_METERS)


def check_scheme(settings: Settings) -> None:
    """Raise InputError, naming what is missing, unless the inputs tell what enters the secondary side."""
    scheme = scheme_of(settings)
    if scheme is Scheme.THREE_PROBES:
        if not has_primary_meter(settings):
            raise InputError("meter_or_return_missing", field=Channel.HOT_FLOW)
    elif scheme is Scheme.HOT_WATER_LOOP_APART:
        _check_mixing(settings)
    in_service, units = settings.get(Channel.UNITS_IN_SERVICE), value_of(settings, fields.PARALLEL_UNITS)
    if in_service and units == 1:
        raise InputError("parallel_units_missing", field=fields.PARALLEL_UNITS.key)
    if isinstance(in_service, list) and len(in_service) != units:
        raise InputError(
            "switch_for_each_unit", field=fields.PARALLEL_UNITS.key, units=int(units), switches=len(in_service)
        )


def _check_mixing(settings: Settings) -> None:
    """Require any two of the cold water's flow, the loop's, their sum and the duty: the heat balance gives the rest."""
    flows = [flow for flow in (Channel.MAKE_UP_FLOW, Channel.CIRCULATION_FLOW, Channel.COLD_FLOW) if settings.get(flow)]
    if not flows:
        raise InputError("loop_flows_missing", field=Channel.MAKE_UP_FLOW)
    if len(flows) == 1 and not has_primary_meter(settings):
        other = Channel.CIRCULATION_FLOW if flows[0] is Channel.MAKE_UP_FLOW else Channel.MAKE_UP_FLOW
        raise InputError("second_flow_missing", field=other)
