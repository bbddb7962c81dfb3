"""The pipes' marks, as on a substation's drawings."""

from ..analysis.plant import Application
from ..analysis.readings import PORTS, Channel


def pipe_names(application: Application) -> dict[Channel, str]:
    """Return the mark of the pipe that each probe is on."""
    if application is Application.HOT_WATER:
        return dict(zip((*PORTS, Channel.CIRCULATION_TEMPERATURE), ("T1", "T2", "В1", "T3", "T4"), strict=True))
    return dict(zip(PORTS, ("T1", "T2", "T21", "T11"), strict=True))
