"""The numbers that shape the estimate, with its unit and its reason.

A pair is the mean and the standard deviation of a Gaussian prior. A level is a fouling resistance over the clean
resistance at the design point, so level 1 is 50 % clean. Odds are natural logarithms. Days are running days.
"""

from typing import Final

type Prior = tuple[float, float]

# The exchanger.
PLATE_EXPONENT: Final[Prior] = (0.72, 0.06)  # of Re; chevron plates measure 0.6 to 0.8
TUBE_EXPONENT: Final = 0.8  # Dittus-Boelter
BEND: Final[Prior] = (-0.01, 0.02)  # half the exponent's change with ln Re: it falls toward laminar flow
PRANDTL: Final[Prior] = (0.37, 0.15)  # correlations use 1/3 to 0.43; it also takes up whatever else follows the heat
SYMMETRY: Final = 0.35  # ln of one side's film over the other's at like flows; twice that between a shell and tubes
WALL: Final = 3e-5  # m²·K/W: half a millimetre of stainless steel, or a tube of brass or steel
WALL_SHARE: Final = 0.05  # deviation of its share in the clean resistance
STEAM_SHARE: Final[Prior] = (0.25, 0.15)  # a condensing film follows no flow, and counts with the wall
SHEET_ERROR: Final = 0.01  # ln of the clean resistance: the datasheet is what "clean" means
RATING_ERROR: Final = 0.09  # the same by a correlation, or against the operator's word: new packs measure 0.9
USUAL_PHI: Final[Prior] = (2.4, 0.8)  # design points of substations span about 1.5 to 4; the deviation is of ln

# The probes.
ROOM: Final = 20.0  # °C
OFFSET_SHARE: Final = 0.5  # of the stated accuracy, which is a limit and not a deviation
LEAK_PER_KELVIN: Final = 0.012  # share of the pipe's excess over the room, for each K of stated accuracy

# The flows, as logarithms against the design's.
METER_GAIN: Final = 0.025  # a class 2 meter, with the error of its density
DECLARED_PUMP: Final = 0.07  # with no meter to say otherwise, a steady pump runs at about the datasheet's flow
UNDECLARED_PUMP: Final = 0.25  # pumps come in steps, and few are balanced
# With a datasheet and no meter, the size of the flow cannot be learned. These hold it, and FLOW_ERROR owns up to that.
SHEET_PUMP: Final = 0.15
SHEET_RADIATORS: Final[Prior] = (-0.1, 0.1)  # an exchanger is sized for more than its radiators give off
DRAWN_FLOW: Final[Prior] = (-0.9, 0.55)  # taps seldom reach the design's peak, and a loop carries a third of it
THROTTLE: Final = 0.2  # d ln flow / d ln radiators' excess, from thermostatic valves
RADIATOR_EXPONENT: Final[Prior] = (1.3, 0.15)  # EN 442 panels; floors and air heaters are nearer 1
RADIATOR_TRUST: Final[Prior] = (0.5, 0.3)  # the share of a change in the radiators' flow that is real
MIXING: Final = 0.5  # deviation; a mixing valve gives the radiators' exponent
INDOOR: Final[Prior] = (21.0, 2.5)  # °C from day to day, which matters where the radiators are barely warm
LOOP_RETURN: Final[Prior] = (48.0, 4.0)  # °C
MAINS: Final[Prior] = (7.0, 3.0)  # °C
LOOP_SAG: Final[Prior] = (0.2, 0.12)  # ln of the loop's flow, lost if all were drawn: taps take the pump's head
# Four probes have shown how the flows behave after so many hours, and so many K of range in the cold inlet.
SHOWING_HOURS: Final = 12
SHOWING_RANGE: Final = 2.5
LOOP_WARMTH: Final = 33.0  # °C that only a loop's return gives the cold inlet while water flows

# The least scatter. Each plant's own is learned.
PROBE_NOISE: Final = 0.08  # K, of the difference between two probes
RESISTANCE_NOISE: Final = 0.012  # ln: a valve that hunts
RISE_ERROR: Final = 0.3  # K, of the cold side's rise as read
FLOW_NOISE: Final = 0.02  # ln, of a meter or a pump
LAW_NOISE: Final = 0.04  # ln: radiators store heat, and the mean of a mixed inlet is not that of the mean draw
FLOW_LEVERAGE: Final = 0.5  # of an error in the flow that shows as one in the resistance: 0.35 clean, 1 all deposit
FIRST_SCATTER: Final = 2.0  # times the least, until the plant's own is known
THROTTLED_SCATTER: Final = 1.5  # more, where the flow follows the radiators
RESTLESS: Final = 3.0  # times the least within a day, from which its errors are a bias as well
ODD_FLOW: Final = 1.2  # ln from the usual flow, at which a row weighs half
ODD_DEPARTURE: Final = 2.0  # the same for deviations from the building's law
HOUR_WEIGHT: Final = 0.25  # errors last about four hours, so an hour is a quarter of an observation
# The shares of the exchanger's and of the building's variance that a block of hours does not average out.
LASTING: Final = (0.1, 0.6)
TAILS: Final = 4.0  # degrees of freedom of Student's t
SURPRISE: Final = 3.5  # deviations

# Fouling, as a level that is linear between knots.
KNOT_DAYS: Final = 5.0
FIRST_RATE: Final[Prior] = (0.002, 0.01)  # level a day; field losses span 5 % a year to half in a month
HOT_WATER_PACE: Final = 2.0  # times that: fresh water brings fresh scale
RATE_CHANGE: Final = 0.0008  # level a day, from knot to knot; and the most that a deposit dissolves by itself
RATE_CHANGE_SHARE: Final = 0.15  # of the rate itself: growth that levels off

# The start. People watch exchangers that they suspect.
START_ON_SHEET: Final[Prior] = (0.1, 0.7)  # level
BEYOND_SHEET: Final = 0.05  # deviation of a level below zero: a margin that was not entered
# Without a datasheet, the share of the first resistance that follows no flow. It is fitted freely, since real packs
# follow the flow less than any correlation. How much of it is deposit has its own prior: none, or else about a third.
FIXED_SHARE: Final[Prior] = (0.04, 0.14)
CLEAN_CHANCE: Final = 0.7
CLEANED_CHANCE: Final = 0.97  # that a cleaning left none
FOULED_START: Final[Prior] = (0.35, 0.22)
MOST_SHARE: Final = 0.85
WILSON_ERROR: Final = 0.1  # of that share, for each unit of scatter: no film follows a power law exactly

# The window.
WINDOW_KNOTS: Final = 22  # older rows are folded into the arrival cost
FOLDED_KNOTS: Final = 4  # at a time
LOAD_CLASS: Final = 0.45  # ln of the duty over which a day's hours are merged; the model is not linear over more
LONGEST_PAUSE: Final = 3.0  # days; anything longer is a stop, in which nothing grows
WEEK: Final = 7  # days: what shows a building's habits, and the longest that is no season
RENEWED_PRIOR: Final = 0.5  # times that each prior counts again at a fold: a model's errors do not average out
MEMORY_DAYS: Final = 1000.0  # in which a probe's error, or a pump's flow, may change by as much as was first unknown

# Events. The odds are for one hour.
SEARCH_ODDS: Final = 2.0  # of the CUSUM, at which a cause is looked for; twice that the next time
PLANT_ODDS: Final = -7.0  # a blockage, or a change in the building
PUMP_ODDS: Final = -5.0  # also of a cleaning after a stop, and of an installer's mistake
SENSOR_ODDS: Final = -8.0
RARE_ODDS: Final = -11.0  # a cleaning with neither a stop nor a record; a probe that reads high, or drifts
LIKELY_ODDS: Final = -2.0  # the end of a fault, and any change over a summer
RECORD_DAYS: Final = 3.0  # a record may be made a little before or after the work
CLEANING_SHARE: Final[Prior] = (0.7, 0.35)  # of the deposit that a cleaning removes
BLOCKAGE: Final[Prior] = (0.5, 0.7)  # of the resistance
FLOW_CHANGE: Final = 0.5  # ln
DRIFT: Final = 0.05  # K a day
# What sound instruments step by in an hour: K of the hot inlet, which goes its own way, K of the rest, ln of a meter.
LEAST_STEPS: Final = (2.0, 0.5, 0.05)
LONE_STEP: Final = 2.0  # times that, from which a step is the instrument's own
WRONG_UNIT: Final = 1.0  # ln; units and pulse weights differ by 3.6 at least
CLOSE_RIVAL: Final = 3.0  # odds within which another explanation widens the interval
LAST_REVIEW_DAYS: Final = 40.0

# What is reported.
PROVING_DAYS: Final = 2.0  # for which an alarm outlives a gain that came with neither a stop nor a record
LEAST_SLIP: Final = 1.5  # K
SHARED_SWING: Final = 0.025  # ln: a primary meter that swings so far alone within a day feeds something else too
MISFIT: Final = 1.0  # K that most of a day's hours leave unexplained
MODEL_ERROR: Final = 0.012  # ln of the resistance: what no correlation gets right, and no averaging removes
FLOW_ERROR: Final = 0.12  # ln of an inferred flow; half of that, at most, against the flow at the start
DESIGN_FLOW_ERROR: Final = 0.1  # of a level, where the design flows are guessed
DESIGN_DRAW_ERROR: Final = 0.17  # the same for hot water, whose design peak is never seen
LEAST_GAP: Final = 2.5  # K between the returns at high load, below which readings say only "at least this clean"
