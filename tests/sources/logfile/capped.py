"""Digests a log in a process whose memory may grow by so many bytes, and prints the outcome.

python -m tests.sources.logfile.capped FILE BYTES
"""

import resource
import sys
from datetime import UTC
from pathlib import Path

from custom_components.heat_exchanger.analysis.readings import Channel
from custom_components.heat_exchanger.analysis.windows import no_windows
from custom_components.heat_exchanger.runtime.log_import import digest
from custom_components.heat_exchanger.settings.build import build_plant
from custom_components.heat_exchanger.sources.logfile.preview import preview
from custom_components.heat_exchanger.sources.logfile.request import Request, Source
from custom_components.heat_exchanger.sources.logfile.table import open_tables
from custom_components.heat_exchanger.thermal.problem import InputError

INPUTS = ("hot_inlet", "hot_outlet", "cold_inlet", "cold_outlet", "hot_flow", "outdoor_temperature")


def main(path, room):
    plant = build_plant({key: f"sensor.{key}" for key in INPUTS}, UTC)
    request = Request({Channel(key): Source() for key in INPUTS}, UTC, 2e9)
    taken = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
    resource.setrlimit(resource.RLIMIT_AS, (taken + room, taken + room))
    with path.open("rb") as file:
        try:
            tables = open_tables(file)
            preview(tables, tables[0], request.sources)
            return digest(tables[0], request, plant, no_windows(), lambda _: None)[1]["rows_used"]
        except InputError as error:
            return error.key


if __name__ == "__main__":
    print(main(Path(sys.argv[1]), int(sys.argv[2])))
