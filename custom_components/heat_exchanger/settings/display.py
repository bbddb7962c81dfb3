"""In which units an operator reads heat and flow."""

import re
from collections.abc import Iterable
from typing import Final

from .field import Settings, value_of
from .fields import HEAT_UNIT

KW_PER_GCAL_H: Final = 1163.0
_CALORIES: Final = re.compile("cal|kal|кал", re.IGNORECASE)


def uses_gcal(settings: Settings, meter_units: Iterable[str | None]) -> bool:
    """Tell whether to show Gcal/h and t/h: by choice, or else because a bound meter counts calories."""
    if (chosen := value_of(settings, HEAT_UNIT)) != HEAT_UNIT.default:
        return bool(chosen == "gcal")
    return any(unit and _CALORIES.search(unit) for unit in meter_units)
