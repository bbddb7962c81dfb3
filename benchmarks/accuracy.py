"""Accuracy on simulated seasons, beside plain Φ/Φ0. Run as `python -m benchmarks.accuracy [DRAWS]`."""

import sys
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field, replace
from random import Random

import numpy as np

from demo.simulator import (
    BOILER_HOUSE,
    COOLING,
    DISTRICT_HEATING,
    HOT_WATER,
    Datasheet,
    Growth,
    Instruments,
    Scenario,
    simulate,
)

from .replay import Replay

CHEAP = Instruments(offset=0.5, resolution=0.0625, glitches=0.002)
DISTRICT_PUMP = replace(DISTRICT_HEATING, datasheet=Datasheet(115, 65, 60, 80, 400), flow_wander=0.0, cleanings=())
NEVER = Growth(cleanliness=1)
PLANTS: dict[str, Scenario] = {
    "Boiler house, four probes": BOILER_HOUSE,
    "The same, started 80 % clean": replace(BOILER_HOUSE, growth=Growth(days=130, age=49), cleanings=(110.6,)),
    "The same, never fouls": replace(BOILER_HOUSE, growth=NEVER, cleanings=(), instruments=CHEAP),
    "District, cheap probes": replace(DISTRICT_PUMP, instruments=CHEAP),
    "District, flow meter": DISTRICT_HEATING,
    "District, hourly archive, pump changed": replace(
        DISTRICT_HEATING, instruments=Instruments(("heat_energy",), hourly_means=True), pump_changes=((60, 1.3),)
    ),
    "Hot water": HOT_WATER,
    "Hot water, never fouls": replace(HOT_WATER, growth=NEVER, cleanings=()),
    "Cooling": COOLING,
    "Boiler house, no datasheet": BOILER_HOUSE,
    "District, flow meter, no datasheet": DISTRICT_HEATING,
}
SURELY_CLEAN = 0.7
GRACE = 4  # days for an alarm to clear after a cleaning


@dataclass
class Score:
    """Errors in points of cleanliness and in days, gathered over seasons."""

    live: list[float] = field(default_factory=list)
    covered: list[float] = field(default_factory=list)
    width: list[float] = field(default_factory=list)
    revised: list[float] = field(default_factory=list)
    plain: list[float] = field(default_factory=list)
    alarm: list[float] = field(default_factory=list)  # infinite: missed
    due: list[float] = field(default_factory=list)
    due_covered: list[float] = field(default_factory=list)
    false_alarms: list[float] = field(default_factory=list)  # days
    false_faults: list[float] = field(default_factory=list)
    cleanings_found: list[float] = field(default_factory=list)
    cleanings_invented: list[float] = field(default_factory=list)


def _follow(replay: Replay, score: Score) -> None:
    """Score what was shown at each day's noon."""
    truth = replay.season.truth
    crossing = truth.first_day_below()
    for day, true in enumerate(truth.cleanliness):
        status = replay.until(day + 0.5)
        if estimate := status.estimate:
            score.live.append(100 * abs(estimate.cleanliness - true))
            score.covered.append(estimate.low <= true <= estimate.high)
            score.width.append(50 * (estimate.high - estimate.low))
        score.false_faults += [day] * bool(status.faults)
        if crossing and day == crossing - min(30, crossing // 3):
            earliest, due, latest = (
                np.inf if when is None else replay.day(when) - crossing
                for when in (status.forecast.earliest, status.forecast.due, status.forecast.latest)
            )
            score.due.append(due)
            score.due_covered.append(earliest <= 0 <= latest)


def score_season(name: str, seed: int) -> Score:
    """Simulate one draw of a plant: other weather, other probes and other plates."""
    chance, scenario = Random(seed), PLANTS[name]
    plates = replace(scenario.datasheet, chevron_angle=chance.uniform(35, 62), velocity=chance.uniform(0.2, 0.4))
    season = simulate(replace(scenario, datasheet=plates), seed)
    replay, score = Replay.of(season, season.operation if "no datasheet" in name else None), Score()
    _follow(replay, score)

    truth, alarms = season.truth.cleanliness, []
    for row in replay.monitor.days():
        day = int(replay.day(row.date))
        if row.cleanliness is not None:
            score.revised.append(100 * abs(row.cleanliness - truth[day]))
        if row.phi_ratio is not None:
            score.plain.append(100 * abs(row.phi_ratio - truth[day]))
        if row.needs_cleaning:
            alarms.append(day)
            just_cleaned = any(0 <= day + 1 - cleaned <= GRACE for cleaned in scenario.cleanings)
            score.false_alarms += [day] * bool(truth[day] > SURELY_CLEAN and not just_cleaned)
    if crossing := season.truth.first_day_below():
        score.alarm.append(alarms[0] - crossing if alarms else np.inf)
    found = [replay.day(cleaning.time) for cleaning in replay.monitor.cleanings()]
    score.cleanings_found = [any(abs(day - true) < 2 for day in found) for true in scenario.cleanings]
    score.cleanings_invented = [day for day in found if all(abs(day - true) >= 2 for true in scenario.cleanings)]
    return score


def _total(scores: list[Score]) -> Score:
    return Score(**{name: [value for score in scores for value in vars(score)[name]] for name in vars(Score())})


def _days(errors: list[float]) -> str:
    return f"{np.median(np.abs(errors)):.0f} ({min(errors):+.0f} to {max(errors):+.0f})" if errors else "–"


def _row(name: str, score: Score) -> str:
    cells = (
        name,
        f"{np.mean(score.live):.1f}",
        f"{np.mean(score.revised):.1f}",
        f"{np.mean(score.plain):.1f}",
        f"±{np.median(score.width):.1f}, {100 * np.mean(score.covered):.0f} %",
        _days(score.alarm),
        _days(score.due),
    )
    return f"| {' | '.join(cells)} |"


def main(draws: int) -> None:
    """Print the table of docs/manual/accuracy.md."""
    print("| Simulated plant | Error | Revised | Plain Φ/Φ0 | Interval, holds | Alarm, days | Due date, days |")
    print("| --- " * 7 + "|")
    scores = {}
    with ProcessPoolExecutor() as pool:
        for index, name in enumerate(PLANTS):
            seeds = range(100 * index, 100 * index + draws)
            scores[name] = _total(list(pool.map(score_season, [name] * draws, seeds)))
            print(_row(name, scores[name]), flush=True)
    print(_row("All with a datasheet", _total([score for name, score in scores.items() if "no datasheet" not in name])))
    total = _total(list(scores.values()))
    print(f"\nFalse alarms: {len(total.false_alarms)} days; false sensor faults: {len(total.false_faults)} days.")
    print(f"Alarms within a week: {sum(abs(days) <= 7 for days in total.alarm)} of {len(total.alarm)}.")
    print(f"Crossings between earliest and latest: {sum(total.due_covered):.0f} of {len(total.due_covered)}.")
    found, invented = total.cleanings_found, len(total.cleanings_invented)
    print(f"Unrecorded cleanings found: {sum(found):.0f} of {len(found)}; invented: {invented}.")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 8)
