"""What the measurements share: a simulated plant whose past ends now, and Home Assistants with a probe inside."""

import compileall
import json
import shutil
import time
from dataclasses import replace
from datetime import UTC, datetime
from functools import cache, cached_property
from pathlib import Path
from typing import Any, Final, override

import numpy as np

from demo.client import DOMAIN, wait_for
from demo.instance import INTEGRATION, Instance
from demo.simulator import DISTRICT_HEATING, UNITS, Season, simulate

PROBE: Final = Path(__file__).with_name("cost_probe")
HOUR: Final = 3600
DAY: Final = 24 * HOUR
YEAR: Final = 365  # days
MB: Final = 1e6
LIVE_DAYS: Final = 2
LIVE_INTERVAL: Final = 10  # s
NOW: Final = time.time() // HOUR * HOUR


@cache
def season(years: int) -> Season:
    """Return a substation with a flow meter, cleaned each winter, from so many years ago to the day after tomorrow."""
    days = years * YEAR
    scenario = replace(
        DISTRICT_HEATING,
        start=datetime.fromtimestamp(NOW - days * DAY, UTC),
        days=days + LIVE_DAYS,
        coldest_day=0,
        cleanings=tuple(year * YEAR + 330.6 for year in range(years)),
        instruments=replace(DISTRICT_HEATING.instruments, gaps=()),
    )
    return simulate(scenario, seed=1)


def sources(plant: int) -> dict[str, str]:
    """Return the entities that the probe plays for a plant."""
    return {key: f"sensor.source_{plant}_{key}" for key in season(1).columns}


class Home(Instance):
    """A Home Assistant with the probe inside."""

    launched_at = 0.0
    patient = True  # whether skipping keeps step with the recorder

    @override
    def start(self) -> None:
        self.launched_at = time.time()
        super().start()

    def read(self) -> dict[str, Any]:
        """Read the probe's counters, and take the slow callbacks since the last reading."""
        return dict(self.rest("/api/services/cost_probe/read?return_response", {})["service_response"])

    def skip(self, seconds: float) -> None:
        """Do the work of so many seconds without the pauses. Not by websocket, whose heartbeat would lapse."""
        for done in range(0, round(seconds), HOUR):  # or the request would time out on a slow machine
            self.rest("/api/services/cost_probe/skip", {"seconds": min(HOUR, seconds - done), "patient": self.patient})

    def memory(self, field: str = "VmRSS") -> float:
        """Return the resident bytes, or with `VmHWM` their peak."""
        lines = Path(f"/proc/{self.process.pid}/status").read_text(encoding="ascii").splitlines()
        return next(int(line.split()[1]) * 1024 for line in lines if line.startswith(field))

    def forget_peak_memory(self) -> None:
        """Make the peak start again from the present."""
        Path(f"/proc/{self.process.pid}/clear_refs").write_text("5", encoding="ascii")

    def add_exchanger(self, name: str, plant: int = 0) -> str:
        """Set up an exchanger on a plant's sensors."""
        return self.add_entry({"name": name} | sources(plant) | season(1).settings)

    def import_log(self, entry: str, log: Path) -> None:
        """Import a log that lies in the media folder."""
        self.call(f"{DOMAIN}.import_log", config_entry_id=entry, path=str(log))

    def store(self, entry: str) -> Path:
        """Return an exchanger's folder."""
        return self.folder / ".storage" / DOMAIN / entry

    def count_verdicts(self) -> int:
        """Count the exchangers that show a cleanliness."""
        template = "{{ states.sensor | selectattr('object_id', 'search', 'cleanliness$') | map(attribute='state')"
        return int(self.fetch("/api/template", {"template": template + " | select('is_number') | list | count }}"}))

    def wait_for_verdicts(self, count: int) -> None:
        """Wait until so many exchangers show a cleanliness."""
        wait_for(lambda: self.count_verdicts() >= count, f"{count} verdicts")


class Bench:
    """A scratch folder with its own copy of the integration, which nothing edits during a run."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.integration = shutil.copytree(INTEGRATION, folder / DOMAIN)
        compileall.compile_dir(self.integration, quiet=1)
        self._stores: dict[int, Path] = {}

    def home(self, name: str, *, plants: int = 1, configuration: str = "", python: Path | None = None) -> Home:
        """Lay out a Home Assistant in which the probe plays so many plants."""
        probe = f"cost_probe: {json.dumps({'readings': str(self._readings), 'plants': plants})}\n"
        integrations = (self.integration, PROBE)
        return Home(self._folder / name, configuration=probe + configuration, integrations=integrations, python=python)

    def log(self, home: Home, years: int) -> Path:
        """Write the plant's past, in five-minute rows, where a Home Assistant may import it from."""
        path = home.media / f"{years}.csv"
        path.write_bytes(season(years).until(years * YEAR).csv())
        return path

    def keep_store(self, years: int, store: Path) -> None:
        """Take the folder of an exchanger that has imported so many years, to give to others."""
        self._stores[years] = store

    def give_history(self, home: Home, entries: list[str], years: int) -> None:
        """Give the exchangers of a stopped Home Assistant so many years each."""
        if years not in self._stores:
            with self.home(f"seed-{years}") as seed:
                entry = seed.add_exchanger("Seed")
                seed.import_log(entry, self.log(seed, years))
            self.keep_store(years, seed.store(entry))
        for entry in entries:
            # Each keeps its own record of its sensors, or the past would seem to come from others.
            shutil.copytree(
                self._stores[years],
                home.store(entry),
                ignore=shutil.ignore_patterns("bindings.json"),
                dirs_exist_ok=True,
            )

    @cached_property
    def _readings(self) -> Path:
        """Write the days to come as sensors would report them: every ten seconds, with a flickering last digit."""
        plant, noise = season(1), np.random.default_rng(1)
        times = NOW + np.arange(0, LIVE_DAYS * DAY, LIVE_INTERVAL)
        columns = {}
        for key, column in plant.columns.items():
            values = np.interp(times, plant.time, column)
            deviation, digits = (0.02, 1) if UNITS[key] == "°C" else (0.005 * values, 2)
            columns[key] = np.round(values + noise.normal(0, deviation, len(times)), digits).tolist()
        path = self._folder / "readings.json"
        path.write_text(json.dumps({"start": NOW, "interval": LIVE_INTERVAL, "units": UNITS, "columns": columns}))
        return path
