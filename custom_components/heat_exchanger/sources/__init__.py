"""Entities, the recorder and log files, each turned into readings."""
