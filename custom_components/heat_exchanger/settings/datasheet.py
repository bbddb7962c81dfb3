"""Where a datasheet's figures contradict each other or the meter, and which slip would explain it."""

from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass
from math import inf
from typing import Final

from ..const import DOMAIN
from ..thermal.exchanger import Exchanger
from ..thermal.performance import balanced_streams, is_steam_heated
from ..thermal.problem import InputError
from . import fields
from .build import TONNE_AN_HOUR, as_stated
from .field import Settings, check_number, plain, value_of
from .geometry import PLATES
from .printed import SIZES, UNIT_OF

# Ratios of two figures that should agree. Real sheets differ by the first.
_NOTICEABLE: Final = 1.1
_GRAVE: Final = 1.5
# A slip explains a contradiction if mending it leaves no more than this.
_EXPLAINED: Final = 1.03
# W/(m²·K) that liquids on both sides can reach. A duty in the wrong unit is some thousand times off.
_LIQUID_K: Final = (50.0, 40_000.0)
# kW between which lie all but laboratory rigs and power stations.
_USUAL_DUTY: Final = (3.0, 30_000.0)
# Shares of the design duty that a meter on a running unit may show.
_METERED_SHARE: Final = (0.005, _GRAVE)
_KG_S: Final = 3.6  # t/h
_KG_H: Final = 1e-3
# The doubt for a figure that would fit in each unit.
_DUTY_SLIPS: Final = {"kw": "duty_looks_like_kw", "gcal_h": "duty_looks_like_gcal", "kcal_h": "duty_looks_like_kcal"}
_K_SLIPS: Final = {"w_m2_k": "k_looks_like_watts", "kcal_m2_h_k": "k_looks_like_kcal"}


@dataclass(frozen=True, slots=True)
class Doubt:
    """A contradiction. Its text is `exceptions.<key>`; the placeholder `field` is the setting to look at."""

    key: str
    placeholders: Mapping[str, str]
    grave: bool

    def as_error(self) -> InputError:
        """Return the doubt as a refusal."""
        return InputError(self.key, **self.placeholders)

    def worded(self, exceptions: Mapping[str, str]) -> str:
        """Return the doubt in words, given one language's translations of the exceptions."""
        return exceptions[f"component.{DOMAIN}.exceptions.{self.key}.message"].format(**self.placeholders)


def doubts(settings: Settings, metered: float | None = None) -> list[Doubt]:
    """List the contradictions, grave ones first. `metered` is the duty that a meter shows now, in W.

    Raises InputError for settings that describe no exchanger at all.
    """
    sheet = as_stated(settings)
    if slip := _duty_unit(settings, sheet, metered):
        return [slip]  # every other check would repeat it
    found = [*_k(settings, sheet), *_reserve(sheet), *_flows(settings, sheet), *_meter(settings, sheet, metered)]
    return sorted(found, key=lambda doubt: not doubt.grave)


def refuse_grave(settings: Settings, tolerated: Container[str] = ()) -> None:
    """Raise InputError for figures that are out of range, or half or more apart."""
    for figure in UNIT_OF:
        if (value := value_of(settings, figure)) is None:
            continue
        try:
            check_number(figure, value)
        except InputError:
            if (
                figure is fields.DESIGN_POWER
                and 0 < value < inf
                and (slip := _duty_unit(settings, as_stated(settings)))
            ):
                raise slip.as_error() from None
            raise
    for doubt in doubts(settings):
        if doubt.grave and doubt.key not in tolerated:
            raise doubt.as_error()


def _apart(one: float, other: float) -> float:
    return max(one / other, other / one)


def _doubt(key: str, field: str, *, grave: bool, **figures: float) -> Doubt:
    shown = {name: plain(float(f"{figure:.4g}")) for name, figure in figures.items()}
    return Doubt(key, {"field": field, **shown}, grave)


def _duty_unit(settings: Settings, sheet: Exchanger, metered: float | None = None) -> Doubt | None:
    """Find a duty that is out of all proportion, and would fit in another unit."""
    if (stated := value_of(settings, fields.DESIGN_POWER)) is None:
        return None
    typed = stated / SIZES[value_of(settings, fields.DESIGN_POWER_UNIT)]
    low, high, grave = _possible_duty(settings, sheet, metered)
    if low <= stated <= high:
        return None
    for unit, key in _DUTY_SLIPS.items():
        if max(low, _USUAL_DUTY[0]) <= (meant := typed * SIZES[unit]) <= min(high, _USUAL_DUTY[1]):
            return _doubt(key, fields.DESIGN_POWER.key, grave=grave, value=typed, meant=meant)
    return None


def _possible_duty(settings: Settings, sheet: Exchanger, metered: float | None) -> tuple[float, float, bool]:
    """Return the range in kW that the best witness leaves, and whether that witness is the sheet itself."""
    stated = value_of(settings, fields.DESIGN_POWER)
    if sheet.required_k and (sheet.area or sheet.geometry):
        low, high = (stated * k / sheet.required_k for k in _LIQUID_K)
        return low, high, True
    for given, needed in _design_flows(settings, sheet).values():
        return stated * given / needed / 10, stated * given / needed * 10, True
    if metered:
        each = metered / 1000 / value_of(settings, fields.PARALLEL_UNITS)
        return each / 10, each / _METERED_SHARE[0], False
    return *_USUAL_DUTY, False


def _k(settings: Settings, sheet: Exchanger) -> Iterator[Doubt]:
    """Compare the stated k with the one that the duty, the area and the temperatures need."""
    if (needed := sheet.required_k) is None:
        return
    stated, field = sheet.design_k, fields.DESIGN_K.key
    plates = value_of(settings, PLATES)
    if plates and sheet.area and needed > _LIQUID_K[1] >= needed / plates:
        yield _doubt("area_looks_like_one_plate", fields.AREA.key, grave=True, value=sheet.area, k=needed)
    elif not _LIQUID_K[0] <= needed <= _LIQUID_K[1] and (sheet.area or sheet.geometry):
        yield _doubt("implausible_k", fields.DESIGN_POWER.key, grave=True, k=needed)
    elif stated and (apart := _apart(stated, needed)) >= _NOTICEABLE:
        chosen = value_of(settings, fields.DESIGN_K_UNIT)
        (other,) = set(fields.DESIGN_K_UNIT.options) - {chosen}
        typed = stated / SIZES[chosen]
        if sheet.design_margin and _apart(stated, needed * (1 + sheet.design_margin)) < _EXPLAINED:
            yield _doubt("k_looks_clean", field, grave=apart >= _GRAVE, value=stated, k=needed)
        elif _apart(typed * SIZES[other], needed) < _EXPLAINED:
            yield _doubt(_K_SLIPS[other], field, grave=False, value=typed, k=needed)
        else:
            yield _doubt("k_contradicts_duty", field, grave=apart >= _GRAVE, value=stated, k=needed)


def _reserve(sheet: Exchanger) -> Iterator[Doubt]:
    """Compare the ways in which the sheet states its reserve, by the clean k that each implies."""
    clean, ratio = sheet.clean_k, 1 + sheet.clean_k * sheet.reserve
    if ratio <= 1 / _NOTICEABLE:
        grave = ratio <= 1 / _GRAVE
        yield _doubt("clean_k_too_small", fields.DESIGN_CLEAN_K.key, grave=grave, value=clean, k=clean / ratio)
        return
    for field, implied in (
        (fields.DESIGN_MARGIN, 1 + sheet.design_margin),
        (fields.DESIGN_FOULING, 1 + clean * sheet.design_fouling),
    ):
        if implied > 1 and (apart := _apart(implied, ratio)) >= _NOTICEABLE:
            margins = {"value": round(100 * (implied - 1)), "margin": round(100 * (ratio - 1))}
            yield _doubt("reserves_disagree", field.key, grave=apart >= _GRAVE, **margins)


def _design_flows(settings: Settings, sheet: Exchanger) -> dict[str, tuple[float, float]]:
    """Return each stated flow with the one that the duty needs, in t/h."""
    if sheet.design is None or sheet.power is None:
        return {}
    sides = list(zip(fields.DESIGN_FLOWS, balanced_streams(sheet, sheet.design, sheet.power), strict=True))
    return {
        field.key: (given, stream.mass_flow / TONNE_AN_HOUR)
        for field, stream in sides[is_steam_heated(sheet) :]
        if (given := value_of(settings, field))
    }


def _flows(settings: Settings, sheet: Exchanger) -> Iterator[Doubt]:
    for field, (given, needed) in _design_flows(settings, sheet).items():
        if (apart := _apart(given, needed)) < _NOTICEABLE:
            continue
        key = "flow_contradicts_duty"
        if _apart(given * _KG_S, needed) < _NOTICEABLE:
            key = "flow_looks_like_kg_s"
        elif _apart(given * _KG_H, needed) < _NOTICEABLE:
            key = "flow_looks_like_kg_h"
        yield _doubt(key, field, grave=apart >= _GRAVE, value=given, flow=needed)


def _meter(settings: Settings, sheet: Exchanger, metered: float | None) -> Iterator[Doubt]:
    """Compare the design duty with the meter. Never grave, since the meter may be the one that is wrong."""
    if not metered or not sheet.power:
        return
    design = sheet.power * value_of(settings, fields.PARALLEL_UNITS)
    least, most = _METERED_SHARE
    if metered < least * design or (metered > most * design and not value_of(settings, fields.SHARED_METER)):
        yield _doubt(
            "duty_contradicts_meter", fields.DESIGN_POWER.key, grave=False, value=design / 1000, metered=metered / 1000
        )
