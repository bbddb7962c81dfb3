"""The journal as JSON. Nothing can rebuild it, so it is kept twice."""

import json
from dataclasses import asdict
from typing import Any, Final

from .folder import Folder, Unreadable
from .journal import CleaningMethod, Journal, RecordedCleaning

NAME: Final = "journal.json"
SPARE: Final = "journal.spare.json"
VERSION: Final = 2


def read_journal(folder: Folder) -> Journal:
    """Return the journal. A copy that cannot be used is kept aside and restored from the other."""
    with folder.lock:
        sound: list[Journal] = []
        unusable: list[str] = []
        for name in (NAME, SPARE):
            if (content := folder.read(name)) is None:
                continue
            decoded = _decode(content)
            if isinstance(decoded, Journal):
                sound.append(decoded)
            else:
                folder.keep_aside(name, content, decoded)
                unusable.append(name)
        journal = sound[0] if sound else Journal()
        if unusable:
            write_journal(folder, journal)
        return journal


def write_journal(folder: Folder, journal: Journal) -> None:
    """Store the journal."""
    content = json.dumps({"version": VERSION} | asdict(journal), indent=1).encode()
    with folder.lock:
        # The main copy goes last, so an error always means that the journal reads as before.
        folder.replace(SPARE, content)
        folder.replace(NAME, content)


def _decode(content: bytes) -> Journal | Unreadable:
    try:
        stored = json.loads(content)
        if stored["version"] > VERSION:
            return Unreadable.NEWER
        if stored["version"] == 1:
            stored |= {"changeovers": [], "capacity_spells": []}
        baseline = stored["baseline"]
        return Journal(
            cleanings=tuple(map(_cleaning, stored["cleanings"])),
            dismissed=tuple(map(float, stored["dismissed"])),
            baseline=(float(baseline[0]), float(baseline[1])) if baseline else None,
            probes_checked=tuple(map(float, stored["probes_checked"])),
            changeovers=tuple(map(float, stored["changeovers"])),
            capacity_spells=tuple((float(start), float(end)) for start, end in stored["capacity_spells"]),
        )
    except ValueError, LookupError, TypeError:
        return Unreadable.DAMAGED


def _cleaning(stored: dict[str, Any]) -> RecordedCleaning:
    method = CleaningMethod(stored["method"]) if stored["method"] else None
    return RecordedCleaning(float(stored["time"]), method, stored["note"], bool(stored["new_gaskets"]))
