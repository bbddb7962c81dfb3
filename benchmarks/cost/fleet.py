"""Two hundred exchangers with a year each in one Home Assistant, against the same one without them."""

import time
from collections.abc import Iterator
from operator import itemgetter
from typing import Any, Final

from .bench import HOUR, MB, Bench, Home
from .figures import Figure

EXCHANGERS: Final = 200
LONGEST: Final = 20  # ms
WATCHED: Final = 30  # s of recomputing
# The probe's thousand sensors would only measure the recorder.
_CONFIGURATION: Final = "recorder: {exclude: {entity_globs: [sensor.source_*]}}\n"


def _longest(reading: dict[str, Any], limit: float | None = LONGEST) -> Iterator[Figure]:
    """Describe the callbacks, whoever's they are. By the clock, one includes its waits for other threads."""
    callbacks = reading["callbacks"] or [{"name": "none over 2 ms", "seconds": 0, "processor": 0, "others": 0}]
    busiest, slowest = (max(callbacks, key=itemgetter(key)) for key in ("processor", "seconds"))
    yield Figure(
        f"  longest callback, in processor time ({busiest['name']:.30})", busiest["processor"] * 1e3, "ms", limit
    )
    yield Figure(f"  longest by the clock ({slowest['name']:.30})", slowest["seconds"] * 1e3, "ms", limit)
    yield Figure("    processor time of other threads meanwhile", max(slowest["others"], 0) * 1e3, "ms")
    yield Figure(f"  callbacks over {LONGEST} ms by the clock", sum(c["seconds"] * 1e3 > LONGEST for c in callbacks))
    yield Figure("  longest garbage collection", reading["longest_collection"] * 1e3, "ms")


def _start_up(home: Home) -> tuple[float, dict[str, Any]]:
    reading = home.read()
    return reading["started_at"] - home.launched_at, reading


def measure(bench: Bench) -> Iterator[Figure]:
    """Start the fleet, run it for an hour, and start it again after an update."""
    home = bench.home("fleet", plants=EXCHANGERS, configuration=_CONFIGURATION)
    with home:
        pass  # the first start makes the database
    with home:
        (bare, reading), memory = _start_up(home), home.memory()
        yield Figure("Start-up without exchangers", bare, "s")
        yield from _longest(reading, None)
        processor = reading["processor_until_started"]
        entries = [home.add_exchanger(f"Substation {plant}", plant) for plant in range(EXCHANGERS)]
    bench.give_history(home, entries, 1)

    with home:
        seconds, reading = _start_up(home)
        home.wait_for_verdicts(EXCHANGERS)
        yield Figure(f"Start-up with {EXCHANGERS}: longer by", seconds - bare, "s", 5)
        yield Figure("  in processor time", reading["processor_until_started"] - processor, "s")
        yield from _longest(reading)
        home.read()
        home.skip(1.25 * HOUR)
        yield Figure("Running for 75 minutes: memory for each", (home.memory() - memory) / EXCHANGERS / MB, "MB", 2)
        yield from _longest(home.read())

    bench.give_history(home, entries, 1)
    with (bench.integration / "analysis/__init__.py").open("a") as source:
        source.write("# An update, after which no snapshot is believed.\n")
    with home:
        seconds, reading = _start_up(home)
        yield Figure("Start-up after an update: longer by", seconds - bare, "s", 5)
        yield Figure("  in processor time", reading["processor_until_started"] - processor, "s")
        yield from _longest(reading)
        time.sleep(WATCHED)
        reading = home.read()
        yield Figure(f"Recomputed in the first {WATCHED} s", home.count_verdicts())
        yield Figure("  memory for each", (home.memory() - memory) / EXCHANGERS / MB, "MB", 2)
        yield from _longest(reading)
