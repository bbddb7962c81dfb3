"""The unknowns of the plant's model, as indices. Each has a constant part, and events and growth add to some."""

from typing import Final

# Four each, in the order of the ports.
OFFSET: Final = 0  # K by which a probe reads high
LEAK: Final = 4  # the share of its reading's excess over the room that a probe loses
LEVEL: Final = 8  # fouling since the start, over the clean resistance at the anchor
START: Final = 9  # fouling at the start
SCALE: Final = 10  # ln of the resistance over the anchor's
EXPONENT: Final = 11  # of Re in each film coefficient
BEND: Final = 12  # half its change with ln Re
PRANDTL: Final = 13  # the exponent of Pr
SYMMETRY: Final = 14  # ln of the hot film's resistance over the cold one's, at the anchor
WALL: Final = 15  # the share of the clean resistance that no flow changes
SIZE: Final = 16  # ln of the anchor's true capacity rates over its nominal ones
GAIN: Final = 17  # three: ln of read over true, for the hot flow, the heat and the cold flow
PUMP: Final = 20  # ln of the usual cold flow
THROTTLE: Final = 21  # how it follows the load
BUILDING: Final = 22  # ln of the radiators' constant, or of the hot-water loop's flow
RADIATOR_EXPONENT: Final = 23
INDOOR: Final = 24  # °C
LOOP_RETURN: Final = 25  # °C
MAINS: Final = 26  # °C
COLD_EXPONENT: Final = 27  # the cold film's exponent of flow, less EXPONENT
NOTHING: Final = 28  # the target of an event that has no size
# The same as OFFSET and LEAK, for a probe that was seen to step. Only these are judged by the flows as well.
SLIP: Final = 29
SLIP_LEAK: Final = 33
COUNT: Final = 37
