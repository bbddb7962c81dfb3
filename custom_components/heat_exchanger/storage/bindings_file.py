"""Which sensor was behind each input when the stored hours were made."""

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Final

from ..analysis.readings import Channel
from .folder import Folder

NAME: Final = "bindings.json"


@dataclass(frozen=True, slots=True)
class Binding:
    """A sensor, and how it was read."""

    entity_id: str
    registry_id: str | None  # it outlasts a rename
    unit: str | None  # from the settings, where the sensor states none


type Bindings = Mapping[Channel, Binding]


def read_bindings(folder: Folder) -> Bindings:
    """Return the bindings, or none if they are not known."""
    try:
        stored = json.loads(folder.read(NAME) or b"")
        return {Channel(channel): Binding(**binding) for channel, binding in stored.items()}
    except ValueError, TypeError, AttributeError:
        return {}


def write_bindings(folder: Folder, bindings: Bindings) -> None:
    """Store the bindings."""
    folder.replace(NAME, json.dumps({channel: asdict(binding) for channel, binding in bindings.items()}).encode())
