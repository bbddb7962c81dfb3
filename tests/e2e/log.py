"""Reading Home Assistant's log."""

import re

RECORD_START = re.compile(r"^(?=\d{4}-\d\d-\d\d \d\d:)", re.MULTILINE)
OURS = re.compile(r"heat_exchanger|substation_simulator")
GRAVE = re.compile(r" (WARNING|ERROR|CRITICAL) |Warning: ")
SAID_OF_EVERY_CUSTOM_INTEGRATION = "has not been tested by Home Assistant"


def our_complaints(log):
    """Return the warnings and errors that name our code: deprecations, blocking calls and tracebacks among them."""
    records = RECORD_START.split(log)
    return [r for r in records if OURS.search(r) and GRAVE.search(r) and SAID_OF_EVERY_CUSTOM_INTEGRATION not in r]
