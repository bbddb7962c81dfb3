"""The first question: what the exchanger serves and where its probes are, in an operator's words."""

from enum import StrEnum
from typing import Any, Final

from ..analysis.plant import Application
from ..analysis.readings import PORTS, Channel
from ..settings import fields
from ..settings.field import Settings
from ..settings.scheme import Scheme, scheme_of


class Layout(StrEnum):
    """An answer. An application's own name stands for its commonest scheme, and leaves the others within reach."""

    HEATING = "heating"
    THREE_PROBES = "heating_three_probes"
    HOT_WATER = "hot_water"
    LOOP_APART = "hot_water_loop_apart"
    NO_LOOP = "hot_water_no_loop"
    COOLING = "cooling"

    @property
    def application(self) -> Application:
        """Return what the exchanger serves."""
        return next(application for application in Application if self.startswith(application))

    @property
    def probes(self) -> tuple[Channel, ...]:
        """Return the temperatures to ask for."""
        if self is Layout.THREE_PROBES:
            return tuple(port for port in PORTS if port is not Channel.COLD_INLET)
        return (*PORTS, Channel.CIRCULATION_TEMPERATURE) if self is Layout.LOOP_APART else PORTS


_LAYOUT_OF: Final = {
    Scheme.FOUR_PROBES: Layout.HEATING,
    Scheme.THREE_PROBES: Layout.THREE_PROBES,
    Scheme.HOT_WATER_MIXED_LOOP: Layout.HOT_WATER,
    Scheme.HOT_WATER_LOOP_APART: Layout.LOOP_APART,
    Scheme.HOT_WATER: Layout.NO_LOOP,
    Scheme.COOLING: Layout.COOLING,
}
# The inputs that would contradict an answer.
_RULED_OUT: Final = {
    Layout.HEATING: fields.LOOP_INPUTS,
    Layout.THREE_PROBES: (Channel.COLD_INLET, *fields.LOOP_INPUTS),
    Layout.HOT_WATER: (Channel.CIRCULATION_TEMPERATURE,),
    Layout.LOOP_APART: (),
    Layout.NO_LOOP: (Channel.CIRCULATION_TEMPERATURE, Channel.CIRCULATION_FLOW),
    Layout.COOLING: fields.LOOP_INPUTS,
}


def layout_of(settings: Settings) -> Layout:
    """Return the answer that the settings amount to; that of most exchangers while there are none."""
    return _LAYOUT_OF[scheme_of(settings)] if settings.get(Channel.HOT_INLET) else Layout.HEATING


def with_layout(settings: Settings, layout: Layout) -> dict[str, Any]:
    """Return the settings after this answer."""
    dropped = {*_RULED_OUT[layout], fields.CIRCULATION.key}
    changed = {key: value for key, value in settings.items() if key not in dropped}
    changed[fields.APPLICATION.key] = layout.application.value
    if layout is Layout.NO_LOOP:
        changed[fields.CIRCULATION.key] = False
    return changed
