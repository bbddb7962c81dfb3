"""The unknowns that an estimator keeps a joint belief over, as indices into its state vector."""

from typing import Final

# Fouling resistance over the clean resistance at the anchor: k0·R where the anchor is the datasheet's point.
LEVEL: Final = 0
RATE: Final = 1  # of the level, a running day
WANDER: Final = 2  # ln of a passing error in the resistance, such as a hunting valve causes
OFFSET: Final = 3  # four, in K, in the order of the ports
SLIP: Final = 7  # K, on the probe that a track holds to have slipped
SCALE: Final = 8  # ln of the true clean resistance over the anchor's
EXPONENT: Final = 9  # of Re in each film coefficient
BEND: Final = 10  # how that exponent changes with ln Re
SPLIT: Final = 11  # the hot film's share of the two
FIXED: Final = 12  # the share of the clean resistance that no flow changes
METER: Final = 13  # ln of the true flow over the metered one
GUESS: Final = 14  # the same for a guessed flow
PRANDTL: Final = 15  # its exponent in each film coefficient
SIZE: Final = 16
