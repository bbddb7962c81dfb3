"""The release zip, and the facts that several files state."""

import json
import subprocess
import sys
import tomllib
from pathlib import Path
from zipfile import ZipFile

import pytest
from homeassistant import components
from packaging.requirements import Requirement
from PIL import Image

ROOT = Path(__file__).parent.parent
INTEGRATION = ROOT / "custom_components/heat_exchanger"
MANIFEST = json.loads((INTEGRATION / "manifest.json").read_bytes())


def package(folder, *options):
    command = [sys.executable, ROOT / "scripts/package", "--output", folder, *options]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def test_zip_is_reproducible_and_holds_the_integration_alone(tmp_path):
    first, second = (Path(package(tmp_path / name).stdout.strip()) for name in "ab")
    assert first.read_bytes() == second.read_bytes()
    with ZipFile(first) as archive:
        names = {str(Path(name).relative_to("custom_components/heat_exchanger")) for name in archive.namelist()}
    assert {"manifest.json", "LICENSE", "translations/uk.json", "frontend/cards.js", "brand/icon.png"} <= names
    assert not [name for name in names if name.endswith(".pyc")]


def test_tag_must_name_the_version(tmp_path):
    refused = package(tmp_path, "--tag", "v0.0.0")
    assert refused.returncode != 0
    assert MANIFEST["version"] in refused.stderr
    assert not list(tmp_path.iterdir())
    assert package(tmp_path, "--tag", f"v{MANIFEST['version']}").returncode == 0


def test_wheel_needs_what_the_manifest_needs():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert project["dependencies"] == MANIFEST["requirements"]


def test_loading_needs_no_download():
    """Home Assistant's images hold the requirements of its own integrations, in the versions that those pin."""
    manifests = Path(components.__file__).parent.glob("*/manifest.json")
    pins = (
        line.partition("==") for path in manifests for line in json.loads(path.read_bytes()).get("requirements", ())
    )
    shipped = {name.lower(): version for name, _, version in pins}
    for ours in map(Requirement, MANIFEST["requirements"]):
        assert shipped[ours.name] in ours.specifier


def test_only_the_searched_name_differs_from_the_title():
    title = json.loads((ROOT / "hacs.json").read_text())["name"]
    assert MANIFEST["name"].endswith(title)
    assert {json.loads(path.read_bytes())["title"] for path in (INTEGRATION / "translations").glob("*.json")} == {title}


@pytest.mark.parametrize(("name", "side"), [("icon.png", 256), ("icon@2x.png", 512)])
def test_brand_icon_has_the_size_that_home_assistant_asks_for(name, side):
    with Image.open(INTEGRATION / "brand" / name) as icon:
        assert (icon.format, icon.size) == ("PNG", (side, side))
