"""Runs today's accuracy benchmark and simulator on the integration as it was at another commit."""

import io
import json
import os
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path
from tempfile import TemporaryDirectory

from .scores import Score

ROOT = Path(__file__).parents[1]


def save_scores(scores: dict[str, Score], path: Path) -> None:
    """Write each plant's score."""
    path.write_text(json.dumps({name: vars(score) for name, score in scores.items()}, default=float))


def load_scores(path: Path) -> dict[str, Score]:
    """Invert `save_scores`."""
    return {name: Score(**fields) for name, fields in json.loads(path.read_text()).items()}


def scores_at(commit: str, arguments: list[str]) -> dict[str, Score]:
    """Return the scores that the benchmark gives with these arguments. The working tree is not touched."""
    archive = subprocess.run(
        ["git", "-C", ROOT, "archive", commit, "custom_components"], stdout=subprocess.PIPE, check=False
    )
    if archive.returncode:
        raise SystemExit(f"{commit} is neither a commit nor a file.")
    with TemporaryDirectory() as name:
        folder = Path(name)
        with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
            files.extractall(folder, filter="data")
        for package in ("benchmarks", "demo"):
            shutil.copytree(ROOT / package, folder / package)
        command = [sys.executable, "-m", "benchmarks.accuracy", *arguments, "--save=scores.json"]
        if subprocess.run(
            command, cwd=folder, env=os.environ | {"PYTHONPATH": name}, stdout=subprocess.DEVNULL, check=False
        ).returncode:
            raise SystemExit(f"{commit} cannot run all of these plants. Choose those that it knows with -k.")
        return load_scores(folder / "scores.json")
