"""A day of inputs every ten seconds: with nothing on them, with templates, and with exchangers young and old."""

from collections.abc import Iterator
from typing import Final

from . import templates
from .bench import DAY, HOUR, MB, Bench, Home
from .figures import Figure

# What one exchanger adds would be lost in the noise of what the sensors themselves cost.
COPIES: Final = 5
_METERS: Final = ("processor", "recorder_processor", "state_writes", "written", "recorder_written")

type Usage = dict[str, float]


def _day(home: Home) -> Usage:
    home.skip(HOUR)
    before = home.read()
    home.skip(DAY)
    after = home.read()
    return {meter: after[meter] - before[meter] for meter in _METERS}


def _plain_day(bench: Bench, name: str, configuration: str = "") -> Usage:
    with bench.home(name, configuration=configuration) as home:
        return _day(home)


def _exchangers_day(bench: Bench, years: int) -> Usage:
    with bench.home(f"day-{years}") as home:
        entries = [home.add_exchanger(f"Substation {number}") for number in range(COPIES)]
    bench.give_history(home, entries, years)
    with home:
        home.wait_for_verdicts(COPIES)
        return _day(home)


def measure(bench: Bench) -> Iterator[Figure]:
    """Give what one set of templates, or one exchanger, adds to the day."""
    bare = _plain_day(bench, "day-bare")

    def added(usage: Usage) -> Usage:
        return {meter: (usage[meter] - bare[meter]) / COPIES for meter in _METERS}

    theirs = added(_plain_day(bench, "day-templates", templates.configuration(COPIES)))
    young, old = added(_exchangers_day(bench, 1)), added(_exchangers_day(bench, 10))
    yield Figure("The sensors alone: processor time", bare["processor"], "s")
    yield Figure("  written by the recorder", bare["recorder_written"] / MB, "MB")
    for name, usage in (("Four templates", theirs), ("An exchanger of one year", young), ("Of ten years", old)):
        yield Figure(f"{name}: processor time", usage["processor"], "s")
        yield Figure("  of that, in the recorder", usage["recorder_processor"], "s")
        yield Figure("  state writes", usage["state_writes"])
        yield Figure("  written by the recorder", usage["recorder_written"] / MB, "MB")
        if usage is not theirs:
            yield Figure("  written to its own files", (usage["written"] - usage["recorder_written"]) / MB, "MB", 5)
            yield Figure("  processor time over the templates'", usage["processor"] / theirs["processor"], limit=1 / 4)
            yield Figure(
                "  state writes over the templates'", usage["state_writes"] / theirs["state_writes"], limit=1 / 20
            )
    own = [usage["processor"] - usage["recorder_processor"] for usage in (young, old)]
    yield Figure("Processor time outside the recorder, ten years over one", own[1] / own[0], limit=1.2)
