"""Made-up day estimates."""

from dataclasses import fields, replace
from datetime import date, timedelta

from custom_components.heat_exchanger.analysis.results import Day

FIRST_DAY = date(2025, 1, 1)
_BLANK = Day(**dict.fromkeys(field.name for field in fields(Day)))


def on(index):
    return FIRST_DAY + timedelta(days=index)


def days_of(resistances, *, start=0, **same):
    """Return whole running days with these resistances in m²·K/kW."""
    same = {"running_hours": 24, "steady_hours": 20, "resistance_sd": 0.0} | same
    return [
        replace(_BLANK, date=on(start + index), resistance=float(resistance) / 1000, **same)
        for index, resistance in enumerate(resistances)
    ]
