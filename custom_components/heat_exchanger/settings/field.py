"""One setting: the row from which its form field and its action field are made."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Final

from ..thermal.problem import InputError

RESISTANCE_UNIT: Final = "m²·K/kW"
# No datasheet allows less than this, and none allows as much in m²·K/W.
_SMALLEST_RESISTANCE: Final = 0.005


@dataclass(frozen=True, slots=True)
class Number:
    """A number, in the unit that users type."""

    key: str
    unit: str | None
    minimum: float
    maximum: float
    default: float | None = None
    whole: bool = False


@dataclass(frozen=True, slots=True)
class Choice:
    """One of a few words, translated under `selector.<key>`."""

    key: str
    options: tuple[str, ...]
    default: str | None = None


@dataclass(frozen=True, slots=True)
class Switch:
    """On or off."""

    key: str
    default: bool = False


@dataclass(frozen=True, slots=True)
class Text:
    """A line of the user's own words."""

    key: str
    default: None = None


type Field = Number | Choice | Switch | Text
type Settings = Mapping[str, Any]


def check_number(field: Number, number: float) -> None:
    """Raise InputError unless the field can take this number."""
    if field.unit == RESISTANCE_UNIT and 0 < number < _SMALLEST_RESISTANCE:
        raise InputError("resistance_unit", field=field.key, value=plain(number), meant=plain(number * 1000))
    if field.whole and number % 1:
        raise InputError("not_whole", field=field.key, value=plain(number))
    if not field.minimum <= number <= field.maximum:
        limits = f"{plain(field.minimum)} … {plain(field.maximum)} {field.unit or ''}".strip()
        raise InputError("out_of_range", field=field.key, value=plain(number), limits=limits)


def value_of(settings: Settings, field: Field) -> Any:
    """Return a setting in the unit that users type, or its default."""
    given = settings.get(field.key)
    return field.default if given is None else given


def plain(number: float) -> str:
    """Write a number as people type it, with no exponent and no trailing zeros."""
    return f"{number:.9f}".rstrip("0").rstrip(".")
