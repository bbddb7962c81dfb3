"""Files that only save work or repetition. One that cannot be read counts as absent."""

import json
import struct
import zlib
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Final

from ..analysis.readings import Channel
from ..analysis.windows import Windows
from .folder import Folder

SNAPSHOT: Final = "snapshot.bin"
MARKS: Final = "marks.json"

_DIGEST: Final = struct.Struct("<I")


@dataclass(frozen=True, slots=True)
class Marks:
    """Where the integration had got to."""

    # The recorder has nothing more to give before this time; None until it has been read once.
    backfilled_until: float | None = None
    # The standing conditions whose event has been fired.
    announced: tuple[str, ...] = ()
    # Inputs that report too rarely, which takes days to find out again.
    slow: tuple[Channel, ...] = ()
    # Since when each probe that looks swapped has done so.
    swapped: Mapping[Channel, float] = field(default_factory=dict)


def digest_of(windows: Windows, earlier: int = 0) -> int:
    """Return a checksum of these windows and of those whose digest is `earlier`."""
    return zlib.crc32(windows.tobytes(), earlier)


def read_snapshot(folder: Folder) -> tuple[int, bytes] | None:
    """Return the digest of the windows that the analysis had seen, and its state then."""
    content = folder.read(SNAPSHOT)
    if content is None or len(content) < _DIGEST.size:
        return None
    return _DIGEST.unpack_from(content)[0], content[_DIGEST.size :]


def write_snapshot(folder: Folder, digest: int, state: bytes) -> None:
    """Store the state of the analysis."""
    folder.replace(SNAPSHOT, _DIGEST.pack(digest) + state)


def read_marks(folder: Folder) -> Marks:
    """Return the marks."""
    try:
        stored = json.loads(folder.read(MARKS) or b"")
        until = stored["backfilled_until"]
        return Marks(
            None if until is None else float(until),
            tuple(map(str, stored["announced"])),
            tuple(map(Channel, stored["slow"])),
            {Channel(channel): float(since) for channel, since in stored.get("swapped", {}).items()},
        )
    except ValueError, LookupError, TypeError, AttributeError:
        return Marks()


def write_marks(folder: Folder, marks: Marks) -> None:
    """Store the marks."""
    folder.replace(MARKS, json.dumps(asdict(marks)).encode())
