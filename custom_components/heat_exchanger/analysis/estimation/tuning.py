"""Every number that shapes the estimate, with its unit and its reason.

A pair is the mean and the standard deviation of a Gaussian prior. A level is a fouling resistance over the clean
resistance at the design point, so level 1 is 50 % clean. Odds are natural logarithms. Days are running days.
"""

from typing import Final

type Prior = tuple[float, float]

# The exchanger.
PLATE_EXPONENT: Final[Prior] = (0.7, 0.04)  # of Re; chevron plates measure 0.6 to 0.75
TUBE_EXPONENT: Final[Prior] = (0.8, 0.04)  # Dittus-Boelter
BEND: Final[Prior] = (-0.015, 0.015)  # half the exponent's change with ln Re: it falls toward laminar flow
# The cold side's exponent less the hot side's. A real pack, perhaps with a bypass, kept its UA at any secondary flow.
COLD_EXPONENT: Final[Prior] = (0.0, 0.05)
LEARNED_COLD_EXPONENT: Final[Prior] = (-0.1, 0.2)
PRANDTL: Final[Prior] = (0.37, 0.04)  # correlations use 1/3 to 0.43
PLATE_SYMMETRY: Final = 0.12  # ln of one side's film over the other's at like flows: the channels are alike
TUBE_SYMMETRY: Final = 0.6  # a shell is nothing like a tube
WALL: Final = 0.5e-3 / 16  # m²·K/W: half a millimetre of stainless steel, or a tube of brass or steel
WALL_SHARE: Final = 0.03  # deviation of its share in the clean resistance
# The same without a datasheet. Real packs follow the flow less than any correlation, which is no proof of a deposit.
LEARNED_WALL_SHARE: Final = 0.1
STEAM_SHARE: Final[Prior] = (0.25, 0.15)  # a condensing film follows no flow, and counts with the wall
SHEET_ERROR: Final = 0.01  # ln of the clean resistance: the datasheet is what "clean" means
SHEET_ERROR_IF_CLEAN: Final = 0.1  # the operator's word outweighs it: new packs measure 0.9 of their sheet
GEOMETRY_ERROR: Final = 0.08  # the scatter of the correlations
USUAL_PHI: Final = 2.4  # design points of substations span about 1.5 to 4
PHI_SPREAD: Final = 0.8  # ln
# °C at the four ports of a usual design point, for a plant without a datasheet.
USUAL_HEATING: Final = (110.0, 65.0, 60.0, 80.0)
USUAL_HOT_WATER: Final = (70.0, 35.0, 8.0, 58.0)

# The probes.
ROOM: Final = 20.0  # °C toward which a probe leaks
OFFSET_SHARE: Final = 0.5  # of the stated accuracy, which is a limit and not a deviation
LEAK_PER_KELVIN: Final = 0.012  # share of the pipe's excess, for each K of stated accuracy
OFFSET_WANDER: Final = 0.006  # K in a √day: ageing, and a pocket that dries out
LEAK_WANDER: Final = 0.0002  # the same for a leak
BLIND: Final = 4.0  # K by which a frozen probe may be off

# The flows, as logarithms against the design's.
METER_GAIN: Final = 0.025  # a class 2 meter, with the error of its density
DECLARED_PUMP: Final = 0.07  # with no meter to say otherwise, a steady pump runs at about the datasheet's flow
UNDECLARED_PUMP: Final = 0.25  # pumps come in steps, and few are balanced
DRAWN_FLOW: Final[Prior] = (-0.8, 0.5)  # taps seldom reach the design's peak
THROTTLE: Final = 0.2  # d ln flow / d ln radiators' excess, from thermostatic valves
SHUT_VALVES: Final = 1.2  # ln of the flow: a supply held at its floor overheats the rooms, and the valves shut
OPEN_VALVES: Final = 25.0  # K of the radiators' excess, from which that is past
RADIATOR_SIZE: Final = 0.3  # ln: radiators are seldom just what the datasheet's duty needs
RADIATOR_EXPONENT: Final[Prior] = (1.3, 0.06)  # EN 442 panels and cast iron
INDOOR: Final[Prior] = (21.0, 1.5)  # °C
INDOOR_SWING: Final = 2.5  # K from day to day, which matters where the radiators are barely warm
LOOP_FLOW: Final[Prior] = (-1.0, 0.6)  # a loop carries a fifth to two thirds of the peak
LOOP_RETURN: Final[Prior] = (48.0, 4.0)  # °C
MAINS: Final[Prior] = (7.0, 3.0)  # °C
MAINS_SWING: Final = 1.0  # K from day to day
LOOP_SAG: Final[Prior] = (0.2, 0.12)  # ln of the loop's flow, lost if all were drawn: taps take the pump's head
FLOW_WANDER: Final = 0.006  # in a √day: radiators' constants range over a seventh in a winter
# Four probes have shown how the flows behave after so many hours, and so many K of range in the cold inlet.
SHOWING_HOURS: Final = 12
SHOWING_RANGE: Final = 2.5
LOOP_WARMTH: Final = 33.0  # °C that only a loop's return gives the cold inlet while water flows

# The least scatter of an hour. Each plant's own is learned.
PROBE_NOISE: Final = 0.08  # K, of the difference between two probes
RESISTANCE_NOISE: Final = 0.012  # ln: a valve that hunts
PHI_NOISE: Final = 2.0  # times both, since Φ also moves with the load
RISE_ERROR: Final = 0.3  # K, of the cold side's rise as read
METER_NOISE: Final = 0.015  # ln of the flow
MOST_METER_NOISE: Final = 0.4  # a meter that is further off is no noisy one, but has a wrong gain
RADIATOR_NOISE: Final = 0.05  # radiators store heat
LOOP_NOISE: Final = 0.03  # the mean of a mixed inlet is not that of the mean draw
DECLARED_PUMP_NOISE: Final = 0.01
PUMP_NOISE: Final = 0.04
STEADY_PUMP: Final = 0.03  # ln by which the radiators' flow moves from day to day under a steady pump
THROTTLED_DAYS: Final = 5.0  # that the belief in thermostatic valves is worth
SURELY_THROTTLED: Final = 0.6  # the share of those moves which, if real, leaves the pump no say
THROTTLED_SCATTER: Final = 0.1  # ln; nor has a pump whose flow strays so far
LEAST_REAL: Final = 0.15  # no pump is so steady that the radiators have no say
TELLING_LEVERAGE: Final = 1.5  # K for a unit of ln flow, at which the exchanger begins to tell the flow
WANDER_REACH: Final = 2.5  # days' moves that such a flow strays from its mean
DRAW_NOISE: Final = 0.4  # taps follow no pump
FIRST_NOISE: Final = 2.0  # times the least, until the plant's own is known
NOISE_DAYS: Final = 45  # over which it is learned, so that neither an upset nor an autumn moves it
USUAL_DAY: Final = 0.4  # the quantile of those days; the odd ones all lie on one side
RESTLESS: Final = 5.0  # times the least scatter; such a day's errors are a bias as well
SMOOTH_MISFIT: Final = 4.0  # times the scatter from hour to hour; a day's misfit beyond that is an event
CALM: Final = 3.5  # times the least scatter, on a day of
CALM_HOURS: Final = 8  # steady hours or more
CALM_DAYS: Final = 4  # in a row, which show that the plant can run steadily
AUTUMN_UNREST: Final = 10.0  # assumed after a season's stop, on a plant that has had restless days
HIGHER_LOAD: Final = 0.7  # the quantile of a day's hours that says how much it could show
LEAST_END: Final = 0.05  # K between the returns, for the same
SENSITIVITY_DAYS: Final = 21  # for which a cold spell vouches for the mild days after it
NOISE_QUANTILE: Final = 0.75  # of a day's misfits; real plants have more odd hours than a median would see
HOUR_WEIGHT: Final = 0.25  # errors last about four hours, so an hour is a quarter of an observation
DRAW_WEIGHT: Final = 0.5  # the same for hot water, where each hour has other draws
# The shares of the exchanger's and of a flow witness's variance that a block of hours does not average out.
LASTING_MISFIT: Final = 0.1
LASTING_DRAW_MISFIT: Final = 0.4
LASTING_SHARE: Final = 0.6
LASTING_FLOW: Final = 0.2  # of the joint flow's variance, added for each further hour: a block shares it with weeks
FLOW_LEVERAGE: Final = 0.5  # of an error in the flow that shows as one in the resistance: 0.35 clean, 1 all deposit
MOST_FLOW_SHARE: Final = 3.0  # times the least variance that an uncertain flow can excuse, when unrest is measured
TAILS: Final = 4.0  # degrees of freedom of Student's t
FARTHEST: Final = 40.0  # deviations; a reading further off is no less likely than an impossible one

# Fouling, as a level that is linear between knots.
KNOT_DAYS: Final = 5.0
FIRST_RATE: Final[Prior] = (0.002, 0.01)  # level a day; field losses span 5 % a year to half in a month
HOT_WATER_PACE: Final = 2.0  # times that: fresh water brings fresh scale
RATE_CHANGE: Final = 0.0008  # level a day, from knot to knot
RATE_CHANGE_SHARE: Final = 0.15  # of the rate itself: growth that levels off
GROWTH_TAILS: Final = 3.0  # degrees of freedom of both
SHRINKING: Final = 0.001  # level a day: a deposit does not dissolve by itself
PHI_KNOT_DAYS: Final = 1.0  # the published method is only smoothed, and follows Φ both ways
PHI_RATE: Final = 0.03
DRIFT_CHANGE: Final = 0.02  # K a day, from knot to knot
DRIFT_ENDS: Final = 0.01  # K a day

# The level at the start, as (weight, mean, deviation). People watch exchangers that they suspect.
START_ON_SHEET: Final = ((0.4, 0.0, 0.025), (0.35, 0.3, 0.3), (0.2, 1.5, 2.0), (0.05, -0.1, 0.15))
UNTOLD_MARGIN: Final = -0.15  # level: a sheet's margin that was not entered
BEYOND_SHEET: Final = 0.06  # deviation of any further gain
START_BY_PHI: Final = ((1.0, 0.1, 5.0),)
# Without a datasheet it is the deposit's share in the resistance at the start.
START_UNKNOWN: Final = ((0.7, 0.0, 0.01), (0.3, 0.35, 0.22))
START_AFTER_CLEANING: Final = ((0.97, 0.0, 0.01), (0.03, 0.1, 0.1))
START_CLEAN: Final = ((1.0, 0.0, 0.01),)
CLEAN_DOUBTED: Final = (0.1, 0.25)  # the chance of a clean start between which it ceases to be shown
MOST_SHARE: Final = 0.85
WILSON_ERROR: Final = 0.05  # of that share, for each unit of scatter: no film follows a power law exactly
INFERRED_WILSON_ERROR: Final = 1.0  # an inferred flow has errors of the very shape that the plot looks for
NAMEPLATE_K: Final = 0.8  # of the type's usual k, which makers quote at higher speeds than substations have
NAMEPLATE_ERROR: Final = 0.4  # ln of the clean k, from the area alone
PLATE_COUNT_ERROR: Final = 0.3  # the same with the plate count, which gives the speed in the channels
PLATE_ASPECT: Final = 2.8  # length over width
PLATE_GAP: Final = 2.5e-3  # m
PLATE_NUSSELT: Final = 0.17  # Nu / (Re^0.7·Pr^0.37), between soft and hard chevrons

# The window.
WINDOW_KNOTS: Final = 22  # older rows are folded into the prior
FOLDED_KNOTS: Final = 4  # at a time
HOURLY_ROWS: Final = 24  # older hours are merged
BLOCK_HOURS: Final = 24
ODD_HOUR: Final = 3.5  # times the median gap to its day's median misfit, at which an hour is not merged
LEAST_GAP: Final = 0.3  # deviations
DAILY_FITS: Final = 21  # days at first
FIT_DAYS: Final = 2  # between fits, while the readings agree
SURPRISE: Final = 3.5  # deviations
YOUNG_HOURS: Final = (1, 2, 3, 4, 6, 9, 12, 18, 24, 36, 48)  # at which a new estimate is fitted; daily after that
AFRESH_HOURS: Final = (1, 3, 6, 12, 24, 48, 96, 192, 384, 768)  # at which it is fitted from nothing, as a check
FIRST_HOURS: Final = 3  # before an exchanger without a datasheet is given a value
LONGEST_PAUSE: Final = 3.0  # days; anything longer is a stop, in which nothing grows
CALM_SQUARE: Final = 4.0  # squared deviations beyond the usual, up to which an hour counts against a change
SEARCH_ODDS: Final = 4.0  # gathered for a change, at which its cause is looked for; twice that the next time
EAGER_ODDS: Final = 0.5  # the same where one is expected: a fault may end, or a cleaning was recorded
SLOW_ONSET: Final = 6  # hours
FIRST_REVIEW_DAYS: Final = 0.25
REVIEW_SPACING: Final = 3.0  # an event is weighed again whenever it has become so many times as old

# Events. The odds are for one hour; a stop or a record makes some likelier.
CLEANING_ODDS: Final = -11.0  # with neither a stop nor a record
CLEANING_AFTER_STOP_ODDS: Final = -4.0
BLOCKAGE_ODDS: Final = -8.0
AFTER_SEASON_ODDS: Final = -2.0  # of any change to the plant: summer is when work is done
SEASON_DAYS: Final = 7.0
RECORD_DAYS: Final = 3.0  # a record may be made a little before or after the work
CLEANING_SHARE: Final[Prior] = (0.7, 0.35)  # of the deposit that a cleaning removes
CLEANING_FLOOR: Final = 0.05  # level; what a cleaning may gain on an exchanger that seemed clean
BLOCKAGE: Final[Prior] = (0.5, 0.7)  # of the resistance
SLIP_ODDS: Final = -8.0
SLIP: Final[Prior] = (-3.0, 2.5)  # K: a loose probe cools
SLIGHT_SLIP_ODDS: Final = -12.0  # more, for one too small to report
FAR_SLIP_ODDS: Final = -10.0
FAR_SLIP: Final[Prior] = (0.0, 20.0)  # K: in the air, or on a bad wire
LONE_STEP: Final = 0.5  # K by which a sound probe steps against its neighbours in an hour
HOT_INLET_STEP: Final = 2.0  # K: the network goes its own way
MOST_LONE_ODDS: Final = 3.0  # beyond which one probe's step counts for half
UNSEEN_STEP: Final = 3.0  # times the odds against a slip that left no step, where no hour is missing
DRIFT_ODDS: Final = -9.0
DRIFT: Final[Prior] = (0.0, 0.1)  # K a day
SWAP_ODDS: Final = -8.0
FROZEN_ODDS: Final = -6.0
GAIN_ODDS: Final = -8.0
GAIN: Final[Prior] = (0.0, 2.0)  # ln: a wrong unit or pulse weight
PUMP_ODDS: Final = -5.0
PUMP_CHANGE: Final[Prior] = (0.0, 0.5)  # ln
BUILDING_ODDS: Final = -7.0
BUILDING_CHANGE: Final[Prior] = (0.0, 0.4)  # ln: a riser shut or opened
FROM_START_ODDS: Final = 3.0  # more for a fault that was there from the first hour: installers make them
MENDED_ODDS: Final = -1.0  # that a fault has ended
MOST_EVENTS: Final = 14  # in the window, which bounds the work on a restless plant
CLOSE_RIVAL: Final = 3.0  # odds within which another explanation widens the interval
LAST_REVIEW_DAYS: Final = 40.0
SCAN_DAYS: Final = 6

# What is reported.
LEAST_SLIP: Final = 1.5  # K
LEAST_METER_ERROR: Final = 0.15  # ln; two sound meters may differ by less
FAULT_HOURS: Final = 3
SHARED_SWING: Final = 0.025  # ln: a primary meter that swings so far alone within a day feeds something else too
SHARED_CONTRAST: Final = 2.0  # times the swing of the steadiest other witness
TOTAL_SWINGS: Final = 3.0  # times as far by itself, since a running total lags the temperatures
SHARED_DAYS: Final = 7
TELLING_RISE: Final = 4.0  # K; a smaller one says too little of the flow to judge a meter by
MODEL_ERROR: Final = 0.012  # ln of the resistance: what no correlation gets right, and no averaging removes
INFERRED_ERROR: Final = 0.02  # the same where the flows are inferred
DESIGN_FLOW_ERROR: Final = 0.1  # of a level, where the design flows are guessed
DESIGN_DRAW_ERROR: Final = 0.17  # the same for hot water, whose design peak is never seen
PINCH_ERROR: Final = 0.3  # of the probes' accuracy: near the pinch it is many points
MOST_PINCH_ERROR: Final = 3.0  # ln of the resistance, which is as good as unknown

# A bypass shows as an effectiveness that moves while the ratio of the flows does not.
BYPASS_HOURS: Final = 32
BYPASS_LAG: Final = 6  # hours over which both are compared
BYPASS_SWING: Final = 0.02  # ln: less than this is a plant at rest
BYPASS_CONTRAST: Final = 2.5  # times
BYPASS_SMOOTHNESS: Final = 1.3  # times its change in one hour: the load moves slowly, and a noisy probe does not
BYPASS_DAYS: Final = 2  # that must speak for it
MOST_BYPASS_DAYS: Final = 6  # that are remembered, so that a day or two with the valve at its stop do not end it
PHI_PINCH_ERROR: Final = 0.7  # of the probes' accuracy: the published method learns no offsets
