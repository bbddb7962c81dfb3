"""Makes the analysis report a chosen finding, for tests of how findings are shown."""

from contextlib import contextmanager
from dataclasses import replace
from unittest.mock import patch

from custom_components.heat_exchanger.analysis.monitor import Monitor


@contextmanager
def reporting(**changes):
    """Change these fields of every status; a function gets the true value. Yields the changes, to be altered."""
    true_status = Monitor.status

    def status(*args, **kwargs):
        found = true_status(*args, **kwargs)
        return replace(found, **{key: to(getattr(found, key)) if callable(to) else to for key, to in changes.items()})

    with patch.object(Monitor, "status", status):
        yield changes


def altered(**changes):
    """Return a function that changes fields of a part of the status, where it has that part."""
    return lambda part: part and replace(part, **changes)
