"""The unknowns of the plant's model, as indices. Each has a constant part, and terms add to some."""

from typing import Final

# Four each, in the order of the ports.
OFFSET: Final = 0  # K by which a sound probe reads high
LEAK: Final = 4  # the share of its reading's excess over the room that it loses
SLIP: Final = 8  # K by which a faulty one reads high
LEVEL: Final = 12  # fouling over the clean resistance at the anchor; without a datasheet, since the start
SHARE: Final = 13  # without a datasheet, the deposit's share in the resistance at the start
SCALE: Final = 14  # ln of the resistance over the anchor's
EXPONENT: Final = 15  # of Re in each film coefficient
PRANDTL: Final = 16  # and of Pr
BEND: Final = 17  # half the first one's change with ln Re
SYMMETRY: Final = 18  # ln of the hot film's resistance over the cold one's, at the anchor
WALL: Final = 19  # the share of the clean resistance that no flow changes
GAIN: Final = 20  # ln of what the meters read over the truth
THROTTLE: Final = 21  # how the pump's flow follows the load
MIXING: Final = 22  # how the flow follows the return alone, as it does before a mixing valve
RADIATOR_EXPONENT: Final = 23
TRUST: Final = 24  # the share of the radiators' departure from the pump that the exchanger confirms
SIZE: Final = 25  # ln of the anchor's true capacity rates over its nominal ones
PUMP: Final = 26  # ln of the flow of the pump, or of the hot water's loop
BUILDING: Final = 27  # ln of the radiators' constant
LOOP_RETURN: Final = 28  # °C
MAINS: Final = 29  # °C
COUNT: Final = 30
# Those whose priors are of the model's own errors.
SHAPES: Final = (*range(SLIP), *range(EXPONENT, SIZE))
