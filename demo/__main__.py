"""Start a real Home Assistant on this machine alone, with a simulated substation and a dashboard."""

import argparse
import signal
import sys
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from . import dashboard, example
from .client import Client, wait_for
from .instance import PASSWORD, USERNAME, claim_port
from .substation import running_demo

USUAL_PORT = 8123
PANEL = "heat-exchanger"
RESTART = 100  # Home Assistant's exit code when it asks to be started again


def headlines(home: Client, entry: str) -> dict[str, str]:
    """Read an exchanger's headline values through the API."""
    entities, values = home.entities(entry), {}
    for key, label in dashboard.HEADLINES.items():
        if key in entities:
            state = home.state(entities[key])
            values[label] = f"{state['state']} {state['attributes'].get('unit_of_measurement', '')}".strip()
    return values


def check(home: Client, entries: dict[str, str]) -> None:
    """Print every exchanger's headline values; fail if the example's stay unknown."""

    def known() -> bool:
        values = headlines(home, entries[example.NAME]).values()
        return not any(value.startswith(("unknown", "unavailable")) for value in values)

    wait_for(known, "the example's values")
    for name, entry in entries.items():
        print(f"\n{name}")
        for label, value in headlines(home, entry).items():
            print(f"  {label:30}{value}")


def choose_port(wanted: int | None) -> int:
    """Return the port asked for; by default the usual one, or any if that is taken."""
    try:
        return claim_port(USUAL_PORT if wanted is None else wanted)
    except (OSError, OverflowError) as error:
        if wanted is not None:
            sys.exit(f"Cannot listen on port {wanted}: {error}")
        return 0


def main() -> int:
    """Run until interrupted."""
    parser = argparse.ArgumentParser(prog="scripts/demo", description=__doc__)
    parser.add_argument("--check", action="store_true", help="print the headline values and exit")
    parser.add_argument("--port", type=int, help=f"default: {USUAL_PORT}, or any free port if that is taken")
    arguments = parser.parse_args()
    port = 0 if arguments.check else choose_port(arguments.port)
    for ending in (signal.SIGTERM, signal.SIGHUP):
        signal.signal(ending, signal.default_int_handler)

    print("Starting Home Assistant and simulating a season…", flush=True)
    with (
        suppress(KeyboardInterrupt),
        TemporaryDirectory(prefix="heat-exchanger-demo-") as folder,
        running_demo(Path(folder), port) as (home, entries),
    ):
        if arguments.check:
            check(home, entries)
            return 0
        print(f"\nOpen {home.url}/{PANEL} and log in as {USERNAME}, password {PASSWORD}.")
        print(f"The dashboard cards are at {home.url}/{dashboard.PATH}.")
        print(f"Ctrl+C stops it and removes {folder}, which holds its log and the simulated files.", flush=True)
        while (code := home.process.wait()) == RESTART:
            home.start()
        return code
    return int(arguments.check)


if __name__ == "__main__":
    sys.exit(main())
