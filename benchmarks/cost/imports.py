"""From a file to a forecast, against the loop that one would write to get only Φ from it."""

import csv
import math
import time
from collections.abc import Callable, Iterator
from datetime import datetime
from pathlib import Path
from typing import Final, NamedTuple

from .bench import MB, Bench
from .figures import Figure

_PRESSURE: Final = 1e6  # Pa; keeps a network's water liquid
_KELVIN: Final = 273.15


class Import(NamedTuple):
    """What one import took."""

    log: Path
    seconds: float
    processor: float
    memory: float  # bytes by which the process's peak rose
    stored: int


def plain_loop(log: Path, heat_capacity: Callable[[float], float]) -> float:
    """Return the processor seconds that Φ = kF/√(Ch·Cc) takes for each row, given c of water at a temperature."""
    from ht import LMTD

    began, series = time.process_time(), []
    with log.open(newline="") as file:
        for row in csv.DictReader(file):
            hot_in, hot_out = float(row["hot_inlet"]), float(row["hot_outlet"])
            cold_in, cold_out = float(row["cold_inlet"]), float(row["cold_outlet"])
            if hot_in > hot_out > cold_in and hot_in > cold_out > cold_in:
                hot_rate = float(row["hot_flow"]) * heat_capacity((hot_in + hot_out) / 2)
                duty = hot_rate * (hot_in - hot_out)
                rates = math.sqrt(hot_rate * duty / (cold_out - cold_in))
                phi = duty / LMTD(hot_in, hot_out, cold_in, cold_out) / rates if rates else math.nan
                series.append((datetime.fromisoformat(row["time"]), phi))
    return time.process_time() - began


def _import(bench: Bench, years: int) -> Import:
    with bench.home(f"import-{years}") as home:
        entry, log = home.add_exchanger("Substation"), bench.log(home, years)
        due = home.entities(entry)["cleaning_due"]
        home.forget_peak_memory()
        memory, processor, began = home.memory(), home.read()["processor"], time.perf_counter()
        home.import_log(entry, log)
        seconds = time.perf_counter() - began
        processor, memory = home.read()["processor"] - processor, home.memory("VmHWM") - memory
        if (state := home.state(due))["state"] in {"unknown", "unavailable"}:
            raise RuntimeError(f"The import gave no forecast: {state}")
    bench.keep_store(years, home.store(entry))
    return Import(log, seconds, processor, memory, sum(file.stat().st_size for file in home.store(entry).iterdir()))


def measure(bench: Bench) -> Iterator[Figure]:
    """Import one year and ten, and run the plain loop over the one."""
    from CoolProp.CoolProp import PropsSI

    one, ten = _import(bench, 1), _import(bench, 10)
    plain = plain_loop(one.log, lambda t: PropsSI("C", "T", t + _KELVIN, "P", _PRESSURE, "Water"))
    yield Figure("A year, from file to forecast", one.seconds, "s", 4)
    yield Figure("  processor time", one.processor, "s")
    yield Figure("  processor time of the plain loop with ht and CoolProp", plain, "s")
    yield Figure(
        "  processor time of that loop with a constant in place of CoolProp", plain_loop(one.log, lambda _: 4190), "s"
    )
    yield Figure("  import over the loop with CoolProp", one.processor / plain, limit=1)
    yield Figure("  rise in peak memory", one.memory / MB, "MB")
    yield Figure("  stored", one.stored / MB, "MB", 1)
    yield Figure("Ten years, from file to forecast", ten.seconds, "s")
    yield Figure("  processor time over that of one year", ten.processor / one.processor, limit=12)
    yield Figure("  rise in peak memory", ten.memory / MB, "MB", 300)
    yield Figure("  stored for each year", ten.stored / 10 / MB, "MB", 1)
