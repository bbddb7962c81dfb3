"""The daily history as CSV for Excel."""

import csv
import io
import re
from collections import defaultdict
from enum import StrEnum
from typing import Final

from ..analysis.results import Day
from ..present.sentences import how_cleaned
from ..present.texts import local_date
from .dossier import Dossier
from .quantities import DAILY, SUPPLY_DEFICIT, Quantity, due_hot_inlet, in_calories

# Where a formula could begin: at the start of a cell, or of what becomes one when a spreadsheet
# that expects the other separator ignores the quotes.
FORMULA_START: Final = re.compile(r"(^|[,;])(?=[\s\"]*[=+\-@＝＋－＠])")


class DecimalMark(StrEnum):
    """How numbers are written. Excel expects semicolons between cells wherever the mark is a comma."""

    POINT = "point"
    COMMA = "comma"


def as_text(text: str) -> str:
    """Return users' text on one line, with an apostrophe wherever a formula could begin."""
    return FORMULA_START.sub(r"\1'", " ".join(text.split()))


def write_csv(dossier: Dossier, mark: DecimalMark) -> bytes:
    """Return a row for each day of the period that had readings or a cleaning."""
    texts, comma = dossier.texts, mark is DecimalMark.COMMA

    def number(quantity: Quantity, day: Day | None) -> str:
        value = quantity.scaled(quantity.of(day)) if day else None
        return "" if value is None else f"{value:z.{quantity.digits}f}".replace(".", "," if comma else ".")

    days = {day.date: day for day in dossier.period_days}
    cleanings = defaultdict(list)
    for cleaning in dossier.period_cleanings:
        cleanings[local_date(cleaning.time)].append(cleaning)

    file = io.StringIO()
    writer = csv.writer(file, delimiter=";" if comma else ",")
    words = [texts(f"quantity.{key}") for key in ("needs_cleaning", "cleaning", "note", "shortfall_cause")]
    # Users' workbooks refer to columns by their place, so columns are only ever added at the end.
    further = (SUPPLY_DEFICIT, due_hot_inlet(dossier.plant), *(in_calories(dossier.plant) if dossier.gcal else ()))
    writer.writerow(
        [texts("quantity.date"), *(one.label(texts) for one in DAILY), *words, *(one.label(texts) for one in further)]
    )
    for date in sorted({*days, *cleanings}):
        day = days.get(date)
        verdict = day.needs_cleaning if day else None
        writer.writerow(
            [
                date.isoformat(),  # the one form that Excel reads alike in every locale
                *(number(quantity, day) for quantity in DAILY),
                "" if verdict is None else texts("word.yes" if verdict else "word.no"),
                " / ".join(how_cleaned(texts, cleaning) for cleaning in cleanings[date]),
                as_text(" / ".join(cleaning.note for cleaning in cleanings[date] if cleaning.note)),
                texts(f"cause.{day.shortfall_cause}") if day and day.shortfall_cause else "",
                *(number(quantity, day) for quantity in further),
            ]
        )
    # Without the byte order mark Excel reads UTF-8 as the system's code page.
    return file.getvalue().encode("utf-8-sig")
