"""Every instrument fault on every scheme, clean and fouled. Run as `python -m benchmarks.faults`."""

import argparse
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace
from functools import partial
from itertools import product
from typing import NamedTuple

from custom_components.heat_exchanger.analysis.results import DataStatus, Status
from demo.simulator import simulate, simulate_each

from .scores import SURELY_CLEAN, SURELY_FOULED
from .upsets import DAYS, SCHEMES, START, STATES, Upset, shortened, upsets_of

RECOVERY = 4  # days after a fault's end, or after sudden fouling, in which the monitor must catch up
FAR_OFF = 0.1  # of cleanliness
LEFT_OVER = 0.03
DUTY_FACTOR = 2
TROUBLED = frozenset({DataStatus.SENSOR_FAULT, DataStatus.IMPLAUSIBLE, DataStatus.NO_DATA, DataStatus.IDLE})
FORK = int(START) - 1  # up to this day, a plant whose fault comes later is the sound one


class Noon(NamedTuple):
    """What was shown on one day, beside the truth."""

    day: int
    true: float
    shown: Status
    sound: Status | None  # the same plant with sound instruments; None if this is that plant


def _blamed(status: Status | None) -> set[tuple[str, tuple[str, ...]]]:
    return {(fault.kind, fault.channels) for fault in status.faults} if status else set()


def _far_off(status: Status | None, true: float) -> bool:
    estimate = status.estimate if status else None
    return bool(estimate and abs(estimate.cleanliness - true) > FAR_OFF and not estimate.low <= true <= estimate.high)


def false_alarms(upset: Upset, noons: list[Noon]) -> Iterator[int]:
    """Yield the days of an alarm on an exchanger that is surely clean."""
    return (day for day, true, shown, _ in noons if shown.needs_cleaning and true > SURELY_CLEAN)


def missed_alarms(upset: Upset, noons: list[Noon]) -> Iterator[int]:
    """Yield the days on which an alarm is due and absent. A reported fault excuses it, unless it had been raised."""
    raised = False
    for day, true, shown, sound in noons:
        due = sound.needs_cleaning if sound else day > START + RECOVERY
        excused = not raised and any(upset.culprits.intersection(fault.channels) for fault in shown.faults)
        if due and true < SURELY_FOULED and not shown.needs_cleaning and not excused:
            yield day
        raised |= bool(shown.needs_cleaning)


def wrongly_blamed(upset: Upset, noons: list[Noon]) -> Iterator[int]:
    """Yield the days on which a fault names only sound sensors."""
    for day, _, shown, sound in noons:
        if any(upset.culprits.isdisjoint(channels) for _, channels in _blamed(shown) - _blamed(sound)):
            yield day


def unreported(upset: Upset, noons: list[Noon]) -> Iterator[int]:
    """Yield the day on which a fault began, if it must be reported and never was."""
    named = {channel for noon in noons for fault in noon.shown.faults for channel in fault.channels}
    if upset.fault and upset.report == "must" and upset.culprits.isdisjoint(named):
        yield int(upset.fault.start)


def wrong_figures(upset: Upset, noons: list[Noon]) -> Iterator[int]:
    """Yield the days of a cleanliness far outside its interval, or of a duty off by a factor."""
    for day, true, shown, sound in noons:
        duty, right = shown.operation.duty, sound.operation.duty if sound else None
        wrong_duty = duty is not None and right and not 1 / DUTY_FACTOR < duty / right < DUTY_FACTOR
        catching_up = upset.debris < 1 and day <= START + RECOVERY
        if wrong_duty or (_far_off(shown, true) and not _far_off(sound, true) and not catching_up):
            yield day


def outlasting(upset: Upset, noons: list[Noon]) -> Iterator[int]:
    """Yield the days, well after a fault has ended, on which the monitor still differs from one that never saw it."""
    for day, true, shown, sound in noons:
        if not (sound and upset.fault and day > upset.fault.end + RECOVERY):
            continue
        ours, theirs = (status.estimate.cleanliness if status.estimate else 0.0 for status in (shown, sound))
        if (
            _blamed(shown) - _blamed(sound)
            or (shown.operation.status in TROUBLED and sound.operation.status not in TROUBLED)
            or (shown.needs_cleaning != sound.needs_cleaning and not SURELY_FOULED <= true <= SURELY_CLEAN)
            or abs(ours - theirs) > LEFT_OVER
        ):
            yield day


CHECKS: dict[str, Callable[[Upset, list[Noon]], Iterator[int]]] = {
    "False alarms": false_alarms,
    "Missed alarms": missed_alarms,
    "Wrongly blamed": wrongly_blamed,
    "Unreported": unreported,
    "Wrong figures": wrong_figures,
    "Outlasting": outlasting,
}


@dataclass(frozen=True)
class Case:
    """One fault on one plant, and the days on which it failed each check."""

    upset: str
    plant: str
    failures: dict[str, list[int]]
    reported: tuple[str, ...]


def _judge(upset: Upset, plant: str, noons: list[Noon]) -> Case:
    failures = {name: days for name, check in CHECKS.items() if (days := list(check(upset, noons)))}
    reported = {f"{kind} {'+'.join(channels)}" for noon in noons for kind, channels in _blamed(noon.shown)}
    return Case(upset.name, plant, failures, tuple(sorted(reported)))


def _matches(name: str, parts: tuple[str, ...]) -> bool:
    return not parts or any(part.lower() in name.lower() for part in parts)


def run_plant(scheme: str, state: str, seed: int, faults: tuple[str, ...] = ()) -> list[Case]:
    """Simulate a plant once, and put it through each fault whose name holds one of `faults`."""
    site = shortened(SCHEMES[scheme], state)
    scenario, plant = site.draw(seed), f"{scheme}, {state}, seed {seed}"
    nothing, *others = upsets_of(site)
    chosen = [upset for upset in others if _matches(upset.name, faults)]
    seasons = simulate_each(scenario, (upset.befall(scenario).instruments for upset in (nothing, *chosen)), seed)
    replay = site.follow(next(seasons))
    sound = [replay.until(day + 0.5) for day in range(FORK)]
    fork = replay.monitor.copy()
    sound += [replay.until(day + 0.5) for day in range(FORK, DAYS)]
    truth = replay.season.truth.cleanliness
    cases = [_judge(nothing, plant, [Noon(day, truth[day], sound[day], None) for day in range(DAYS)])]

    for upset, season in zip(chosen, seasons, strict=True):
        replay = site.follow(season if upset.fault else simulate(upset.befall(scenario), seed))
        first = 0 if upset.fault and upset.fault.start < START else FORK
        if first:
            replay = replace(replay, monitor=fork.copy())
        truth = replay.season.truth.cleanliness
        noons = [
            Noon(day, truth[day], replay.until(day + 0.5), sound[day] if upset.fault else None)
            for day in range(first, DAYS)
        ]
        cases.append(_judge(upset, plant, noons))
    return cases


def _row(name: str, cases: list[Case]) -> str:
    counts = Counter(check for case in cases for check in case.failures)
    return f"| {name[0].upper() + name[1:]} | {len(cases)} | {' | '.join(str(counts[check]) for check in CHECKS)} |"


def report(cases: list[Case], *, listed: bool) -> None:
    """Print how many cases of each fault failed each check."""
    print(f"| Fault | Cases | {' | '.join(CHECKS)} |\n{'| --- ' * (len(CHECKS) + 2)}|")
    for name in dict.fromkeys(case.upset for case in cases):
        print(_row(name, [case for case in cases if case.upset == name]))
    print(_row("all", cases), end="\n\n")
    for case in cases:
        if listed and case.failures:
            failed = (f"{check.lower()} {len(days)} d ({days[0]}–{days[-1]})" for check, days in case.failures.items())
            print(f"{case.upset} | {case.plant} | {', '.join(failed)} | {', '.join(case.reported) or 'no fault'}")


def main() -> None:
    """Print the counts of docs/manual/accuracy.md."""
    parser = argparse.ArgumentParser(prog="python -m benchmarks.faults", description=__doc__)
    parser.add_argument("draws", nargs="?", type=int, default=1, help="draws of each plant; default: 1")
    parser.add_argument("-k", "--plant", action="append", default=[], help="part of 'scheme, state'; may be repeated")
    parser.add_argument("-f", "--fault", action="append", default=[], help="part of a fault's name; may be repeated")
    parser.add_argument("-s", "--first-seed", type=int, default=0, help="0 is for reporting; tune on 50 and up")
    parser.add_argument("-j", "--processes", type=int, help="default: one for each core")
    parser.add_argument("-l", "--list", action="store_true", help="list the cases that fail")
    given = parser.parse_args()
    plants = [
        (scheme, state, 100 * index + given.first_seed + draw)
        for (index, scheme), state, draw in product(enumerate(SCHEMES), STATES, range(given.draws))
        if _matches(f"{scheme}, {state}", tuple(given.plant))
    ]
    if not plants:
        parser.error(f"no plant to run; the schemes are: {'; '.join(SCHEMES)}")
    with ProcessPoolExecutor(given.processes) as pool:
        run = partial(run_plant, faults=tuple(given.fault))
        results = (map if given.processes == 1 else pool.map)(run, *zip(*plants, strict=True))
        report([case for cases in results for case in cases], listed=given.list)


if __name__ == "__main__":
    main()
