"""Accuracy on simulated seasons, beside plain Φ/Φ0. Run as `python -m benchmarks.accuracy [DRAWS]`.

With `--against COMMIT`, each row is followed by that commit's, on the same seasons.
"""

import argparse
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np

from .commits import load_scores, save_scores, scores_at
from .plants import FIRST_SEEDS, GROUPS, PLANTS
from .scores import SURELY_FOULED, Score, score_replay, total


def score_season(name: str, seed: int) -> Score:
    """Simulate one draw of a plant: other weather, other probes and other plates."""
    site = PLANTS[name]
    return score_replay(site.replay(seed), site.fault)


def _mean(values: list[float], form: str = ".1f") -> str:
    return format(np.mean(values), form) if values else "–"


def _days(errors: list[float]) -> str:
    return f"{np.median(np.abs(errors)):.0f} ({min(errors):+.0f} to {max(errors):+.0f})" if errors else "–"


def _of(marks: list[float]) -> str:
    return f"{sum(marks):.0f} of {len(marks)}" if marks else "–"


def _interval(score: Score) -> str:
    return f"±{np.median(score.width):.1f}, {100 * np.mean(score.covered):.0f} %" if score.width else "–"


def _alarm_at(score: Score) -> str:
    at, missed = score.alarm_at, sum(score.missed)
    parts = [f"{np.median(at):.0f} ({min(at):.0f} to {max(at):.0f})"] if at else []
    return ", ".join(parts + [f"{missed:.0f} missed"] * bool(missed)) or "–"


COLUMNS: dict[str, Callable[[Score], str]] = {
    "Error": lambda score: _mean([abs(error) for error in score.live]),
    "Interval, holds": _interval,
    "Alarm at, %": _alarm_at,
    "False alarms, days": lambda score: str(len(score.false_alarms)),
    "False faults, days": lambda score: str(len(score.false_faults)),
    "Cleanings found; invented": lambda score: f"{_of(score.cleanings_found)}; {len(score.cleanings_invented)}",
    "Plain Φ/Φ0": lambda score: _mean(score.plain),
}
MORE_COLUMNS: dict[str, Callable[[Score], str]] = {
    "Bias": lambda score: _mean(score.live, "+.1f"),
    "Revised": lambda score: _mean(score.revised),
    "Days shown": lambda score: _mean(score.shown, ".0%"),
    "Alarm, days": lambda score: _days(score.alarm),
    "Due date, days": lambda score: _days(score.due),
    "Fault named": lambda score: _of(score.faults_found),
    "Shortfall's cause; false": lambda score: f"{_of(score.causes_right)}; {len(score.false_shortfalls)}",
}


def _print_totals(score: Score) -> None:
    in_time = sum(at >= 100 * SURELY_FOULED for at in score.alarm_at)
    print(f"\nFalse alarms: {len(score.false_alarms)} days; false sensor faults: {len(score.false_faults)} days.")
    print(f"Alarms before the truth is 5 points past the limit: {in_time} of {len(score.alarm)}.")
    print(f"Alarms within a week: {_of([abs(days) <= 7 for days in score.alarm])}.")
    print(f"Crossings between earliest and latest: {_of(score.due_covered)}.")
    print(f"Unrecorded cleanings found: {_of(score.cleanings_found)}; invented: {len(score.cleanings_invented)}.")
    print(f"Drifts and faults of the pipework named: {_of(score.faults_found)}.")
    print(f"Days of shortfall with the right cause: {_of(score.causes_right)}; false: {len(score.false_shortfalls)}.")


def score_plants(names: list[str], draws: int, first_seed: int, processes: int | None) -> dict[str, Score]:
    """Return each plant's score over some draws."""
    seasons = [(name, FIRST_SEEDS[name] + first_seed + draw) for name in names for draw in range(draws)]
    with ProcessPoolExecutor(processes) as pool:
        scores = list((map if processes == 1 else pool.map)(score_season, *zip(*seasons, strict=True)))
    return {name: total(scores[draws * place :][:draws]) for place, name in enumerate(names)}


def report(ours: dict[str, Score], others: dict[str, dict[str, Score]], *, wide: bool) -> None:
    """Print the tables of docs/manual/accuracy.md. Under each row go those of other commits, by their names."""
    columns = COLUMNS | MORE_COLUMNS if wide else COLUMNS

    def rows(title: str, names: list[str]) -> None:
        for label, scores in ((title, ours), *((f"… at {commit}", each) for commit, each in others.items())):
            score = total([scores[name] for name in names])
            print(f"| {label} | {' | '.join(cell(score) for cell in columns.values())} |")

    for group, sites in GROUPS.items():
        if chosen := {name: full for name in sites if (full := f"{group}: {name}") in ours}:
            print(f"\n| {group} | {' | '.join(columns)} |\n{'| --- ' * (len(columns) + 1)}|")
            for name, full in chosen.items():
                rows(name[0].upper() + name[1:], [full])
            if len(chosen) > 1:
                rows("All of these", list(chosen.values()))
    _print_totals(total(list(ours.values())))


def main(
    draws: int,
    plants: tuple[str, ...] = (),
    first_seed: int = 0,
    processes: int | None = None,
    *,
    wide: bool = False,
    against: tuple[str, ...] = (),
    save: Path | None = None,
) -> None:
    """Score the working tree, and any commits or saved scores, on the plants whose names hold one of `plants`."""
    names = [name for name in PLANTS if not plants or any(part.lower() in name.lower() for part in plants)]
    if not names:
        raise SystemExit("No plant has such a name. They are:\n" + "\n".join(PLANTS))
    arguments = [str(draws), f"--first-seed={first_seed}", *(f"--plant={part}" for part in plants)]
    arguments += [f"--processes={processes}"] if processes else []
    others = {each: load_scores(Path(each)) if Path(each).is_file() else scores_at(each, arguments) for each in against}
    if lacking := [each for each, scores in others.items() if not scores.keys() >= {*names}]:
        raise SystemExit(f"{lacking[0]} lacks some of these plants.")
    ours = score_plants(names, draws, first_seed, processes)
    if save:
        save_scores(ours, save)
    report(ours, others, wide=wide)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m benchmarks.accuracy", description=__doc__)
    parser.add_argument("draws", nargs="?", type=int, default=4, help="seasons of each plant; default: 4")
    parser.add_argument("-k", "--plant", action="append", default=[], help="part of 'group: plant'; may be repeated")
    parser.add_argument("-s", "--first-seed", type=int, default=10, help="10 is for reporting; tune on 50 and up")
    parser.add_argument("-j", "--processes", type=int, help="default: one for each core")
    parser.add_argument("-w", "--wide", action="store_true", help="print every column")
    parser.add_argument("-a", "--against", action="append", default=[], help="a commit, or a file from --save")
    parser.add_argument("--save", type=Path, help="a file for the scores")
    given = parser.parse_args()
    if given.draws < 1:
        parser.error("draws must be at least 1")
    main(
        given.draws,
        tuple(given.plant),
        given.first_seed,
        given.processes,
        wide=given.wide,
        against=tuple(given.against),
        save=given.save,
    )
