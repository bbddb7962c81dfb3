"""The whole demo: Home Assistant, the fleet, the example and the dashboard."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path

from . import dashboard, example
from .fleet import PLAYER, Fleet
from .instance import INTEGRATION, Instance

# Home Assistant's editors save to these files, which count only if the configuration includes them.
EDITED = {"automation": ("automations.yaml", "[]"), "script": ("scripts.yaml", "{}"), "scene": ("scenes.yaml", "[]")}


@contextmanager
def running_demo(
    folder: Path, port: int = 0, names: Collection[str] | None = None
) -> Iterator[tuple[Instance, dict[str, str]]]:
    """Run the demo in an empty folder. Yield Home Assistant and the exchangers' entry IDs by name.

    `names` chooses among the exchangers of `pipework`; by default it has them all.
    """
    includes = "".join(f"{domain}: !include {file}\n" for domain, (file, _) in EDITED.items())
    configuration = f"{PLAYER.name}:\n{includes}{example.configuration()}"
    home = Instance(folder, port=port, configuration=configuration, integrations=(INTEGRATION, PLAYER))
    for file, empty in EDITED.values():
        (folder / file).write_text(empty)
    fleet = Fleet(datetime.now(UTC), names)
    fleet.write_future(folder)
    with home:
        entries = fleet.set_up(home) | {example.NAME: home.add_entry(example.SETTINGS)}
        dashboard.install(home, entries)
        yield home, entries
