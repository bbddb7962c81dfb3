"""Each way of installing gives a working integration in a Home Assistant that cannot see the checkout."""

import shutil
import subprocess
import sys
from pathlib import Path
from zipfile import ZipFile

import pytest
from playwright.sync_api import expect

from demo import example
from demo.client import wait_for
from demo.instance import INTEGRATION, ROOT, Instance, newest_python

from .log import our_complaints

FOLDER = INTEGRATION.relative_to(ROOT)


def run(*command, cwd=ROOT):
    return subprocess.check_output(command, cwd=cwd, text=True).strip()


def site_packages(python):
    return Path(run(python, "-c", "import sysconfig; print(sysconfig.get_path('purelib'))"))


def from_zip(work, config):
    with ZipFile(run(sys.executable, "scripts/package", "--output", work)) as archive:
        archive.extractall(config)
    return newest_python(), config / FOLDER


def from_clone(work, config):
    """Install the last commit as HACS does."""
    if not (ROOT / ".git").exists():
        pytest.skip("this is not a git checkout")
    run("git", "clone", "--quiet", "--depth", "1", ROOT.as_uri(), work / "clone")
    return newest_python(), shutil.copytree(work / "clone" / FOLDER, config / FOLDER)


def from_wheel(work, config):
    """Install into an environment of its own, which borrows Home Assistant from the shared one."""
    run(sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", work)
    run(newest_python(), "-m", "venv", "--without-pip", work / "venv")
    python = work / "venv/bin/python"
    (site_packages(python) / "shared.pth").write_text(str(site_packages(newest_python())))
    run(sys.executable, "-m", "pip", "--python", python, "install", "--no-index", *work.glob("*.whl"))
    return python, site_packages(python) / FOLDER


def contents(folder):
    files = (path for path in folder.rglob("[!.]*") if path.is_file() and "__pycache__" not in path.parts)
    return {str(path.relative_to(folder)) for path in files}


@pytest.mark.parametrize("install", [from_zip, from_clone, from_wheel])
def test_loads_with_card_translations_icon_and_blueprints(install, tmp_path, visit):
    config = tmp_path / "config"
    python, installed = install(tmp_path, config)
    if install is not from_clone:  # which lacks what is not committed yet
        assert contents(INTEGRATION) - contents(installed) == set()

    with Instance(config, configuration=example.configuration(), integrations=(), python=python) as home:
        entry = home.add_entry(example.SETTINGS)
        ratio = wait_for(lambda: home.entities(entry).get("phi_ratio"), "the entities")
        assert float(home.state(ratio)["state"]) == pytest.approx(0.342, abs=0.005)

        for language, word in {"en": "clean", "ru": "промыв", "uk": "промив"}.items():
            asked = {"language": language, "category": "entity", "integration": ["heat_exchanger"]}
            texts = home.ws("frontend/get_translations", **asked)["resources"]
            assert word in texts["component.heat_exchanger.entity.binary_sensor.needs_cleaning.name"].lower()
        icon = home.fetch("/api/brands/integration/heat_exchanger/icon.png")
        assert icon == (INTEGRATION / "brand/icon.png").read_bytes()
        wait_for(lambda: "heat_exchanger/" in str(list(home.ws("blueprint/list", domain="automation"))), "blueprints")

        card = {"type": "custom:heat-exchanger-card", "device_id": home.device_id(entry)}
        home.save_dashboard("one-card", {"views": [{"cards": [card]}]})
        expect(visit(home, "/one-card").locator("heat-exchanger-card").get_by_text(example.NAME).first).to_be_visible()
    assert our_complaints(home.log) == []
