"""The clean performance of an exchanger from its dimensions."""

from .base import Film, Geometry, OutOfRange, Side, Stream, streams
from .coil import Coil
from .plates import ChevronPack, MeasuredPack
from .tubes import SectionalHeater

__all__ = [
    "ChevronPack",
    "Coil",
    "Film",
    "Geometry",
    "MeasuredPack",
    "OutOfRange",
    "SectionalHeater",
    "Side",
    "Stream",
    "streams",
]
