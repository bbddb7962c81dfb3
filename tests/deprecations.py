"""A pytest plugin. Home Assistant logs most of its deprecations, where `filterwarnings` cannot see them."""

import logging
import re

import pytest

DEPRECATION = re.compile(r"deprecated|Detected that custom integration|will stop working", re.IGNORECASE)


@pytest.fixture(autouse=True)
def no_deprecation_of_ours(caplog):
    """Fail a test in which Home Assistant warns that the integration uses something on its way out."""
    yield
    records = (record for phase in ("setup", "call") for record in caplog.get_records(phase))
    warnings = (f"{record.name}: {record.getMessage()}" for record in records if record.levelno >= logging.WARNING)
    assert [line for line in warnings if "heat_exchanger" in line and DEPRECATION.search(line)] == []
