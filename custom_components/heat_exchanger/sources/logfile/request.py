"""What an import is asked to do, and what it reports."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import tzinfo
from enum import StrEnum
from typing import Final

from ...analysis.readings import Channel, Readings
from ...thermal.problem import InputError

TIME: Final = "time"
DATE: Final = "date"
HOUR_OF_DAY: Final = "hour"

# Told the share that is done. It may raise, to stop the work.
type Progress = Callable[[float], None]


@dataclass(frozen=True, slots=True)
class Source:
    """The entity that an input is bound to."""

    entity_id: str = ""
    name: str = ""
    unit: str | None = None
    # Instead of one entity, a switch for each of the units in parallel.
    switches: tuple[Source, ...] = ()


@dataclass(frozen=True, slots=True)
class Request:
    """How to read a log."""

    sources: Mapping[Channel, Source]
    local_zone: tzinfo
    now: float
    # By input key, or TIME, DATE or HOUR_OF_DAY: the header of its column. An empty one leaves the input out.
    # The units in service may have several, one for each switch.
    columns: Mapping[str, str | Sequence[str]] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    time_zone: str | None = None
    date_order: str | None = None
    decimal_mark: str | None = None


class Skip(StrEnum):
    """Why a row was not used."""

    NO_TIME = "no_time"
    EXTRA_CELLS = "extra_cells"
    CLOCK_CHANGE = "clock_change"
    FUTURE = "future"
    TOO_OLD = "too_old"
    DUPLICATE = "duplicate"
    MISSING_VALUE = "missing_value"
    OTHER_ENTITY = "other_entity"


@dataclass(frozen=True, slots=True)
class Log:
    """The readings of a log, and an account of its rows."""

    readings: Readings
    rows_read: int
    skipped: Counter[Skip]
    # By input key: the column that was read, its unit, and how many of the readings lack it.
    columns: dict[str, str]
    units: dict[str, str]
    missing: dict[str, int]
    # Set when a probe is not in the file, which can then only add to hours already known.
    lack: InputError | None = None

    @property
    def rows_used(self) -> int:
        """Count the rows that were not skipped."""
        return self.rows_read - self.skipped.total()
