"""Measure what the integration costs in a real Home Assistant. Fails if a target is missed. Linux only."""

import argparse
import sys
import tempfile
import time
from pathlib import Path

from . import day, fleet, imports
from .bench import Bench

# In this order: the imports make the histories that the others use, and the fleet ends with an update.
PARTS = {"imports": imports.measure, "day": day.measure, "fleet": fleet.measure}


def main() -> int:
    """Run the parts that are named, or all."""
    parser = argparse.ArgumentParser(prog="python -m benchmarks.cost", description=__doc__)
    parser.add_argument("parts", nargs="*", choices=PARTS, help="by default, all")
    parser.add_argument("--folder", help="where to work; on a tmpfs, no bytes count as written")
    arguments = parser.parse_args()
    missed = 0
    with tempfile.TemporaryDirectory(dir=arguments.folder) as folder:
        bench = Bench(Path(folder).resolve())
        for name in (part for part in PARTS if part in (arguments.parts or PARTS)):
            began = time.monotonic()
            print(f"== {name}", flush=True)
            for figure in PARTS[name](bench):
                print(figure, flush=True)
                missed += not figure.holds
            print(f"== {name} took {time.monotonic() - began:.0f} s")
    return 1 if missed else 0


sys.exit(main())
