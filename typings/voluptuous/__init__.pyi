# Home Assistant makes `voluptuous` an alias of probatio, and types its own schemas by that name.
from probatio import *  # noqa: F403
