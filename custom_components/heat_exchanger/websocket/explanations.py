"""What the cards need to explain an alarm that lingers, or a boundary temperature that is absent."""

from ..analysis.outlook.alarm import PRESSURE_CLEARS_AT, clearing_level, limits_as_cleanliness
from ..analysis.plant import Limits
from ..analysis.results import Reason, Status
from ..present.responses import Json, percent
from ..present.sentences import worst_pressure_drop_ratio
from ..settings import fields
from ..settings.field import Settings, value_of


def held_reasons(status: Status, limits: Limits) -> Json:
    """Return the reasons that stand although their limit is no longer passed, with the level in % that clears each."""
    within: dict[Reason, float | None] = {}
    if status.estimate and status.reference:
        for reason, limit in limits_as_cleanliness(limits, status.reference.clean_k).items():
            if status.estimate.cleanliness >= limit:
                within[reason] = clearing_level(limit)
    if (ratio := worst_pressure_drop_ratio(status)) and ratio <= limits.pressure_drop_ratio:
        within[Reason.PRESSURE_DROP] = PRESSURE_CLEARS_AT
    if status.capacity is None or (status.boundary is not None and status.boundary <= status.capacity.coldest):
        within[Reason.CAPACITY] = None
    return {reason.value: percent(within[reason]) for reason in status.reasons if reason in within}


def boundary_lacks(settings: Settings) -> str | None:
    """Say whether the settings lack the design outdoor temperature, a heating curve, both or neither."""
    has_curve = any(value_of(settings, field) is not None for field in (fields.CURVE_SUPPLY, *fields.DESIGN_PORTS))
    if value_of(settings, fields.DESIGN_OUTDOOR) is None:
        return "outdoor" if has_curve else "both"
    return None if has_curve else "curve"
