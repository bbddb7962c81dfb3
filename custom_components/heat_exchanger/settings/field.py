"""One setting: the row from which its form field and its action field are made."""

from dataclasses import dataclass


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


type Field = Number | Choice | Switch
