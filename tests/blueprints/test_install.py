"""The blueprints install themselves, and leave users' edits alone."""

import shutil
from pathlib import Path

import pytest
from homeassistant.components.automation.helpers import async_get_blueprints
from homeassistant.setup import async_setup_component

from custom_components.heat_exchanger import blueprints
from custom_components.heat_exchanger.const import DOMAIN

NAMES = {"capacity_at_risk", "cleaning_due", "cleaning_needed", "sensor_problem", "supply_shortfall"}


@pytest.fixture
async def folder(hass, enable_custom_integrations):
    for domain in ("automation", DOMAIN):
        assert await async_setup_component(hass, domain, {})
        await hass.async_block_till_done()
    return Path(hass.config.path("blueprints", "automation", DOMAIN))


async def offered(hass):
    return await async_get_blueprints(hass).async_get_blueprints()


async def test_they_are_offered_beside_home_assistants_own(hass, folder):
    found = await offered(hass)
    assert {f"{DOMAIN}/{name}.yaml" for name in NAMES} | {"homeassistant/motion_light.yaml"} <= set(found)
    assert all(blueprint.validate() is None for blueprint in found.values())


async def test_a_new_release_replaces_only_unedited_files(hass, folder, tmp_path, monkeypatch):
    edited, own = folder / "cleaning_needed.yaml", folder / "sensor_problem.yaml"
    edited.write_text(edited.read_text().replace("default: 3", "default: 4"))
    own.write_bytes("# мой".encode("cp1251"))
    kept = {path: path.read_bytes() for path in (edited, own)}
    release = shutil.copytree(blueprints.SHIPPED, tmp_path / "release")
    for path in release.glob("*.yaml"):
        path.write_text(path.read_text() + "# newer\n")
    monkeypatch.setattr(blueprints, "SHIPPED", release)

    await blueprints.async_install(hass)

    assert {path: path.read_bytes() for path in kept} == kept
    assert (folder / "cleaning_due.yaml").read_text().endswith("# newer\n")


async def test_nothing_is_written_when_nothing_changed(hass, folder):
    before = {path: path.stat().st_ino for path in folder.iterdir()}
    await blueprints.async_install(hass)
    assert {path: path.stat().st_ino for path in folder.iterdir()} == before


@pytest.mark.parametrize(("language", "word"), [("ru", "Теплообменник"), ("uk", "Теплообмінник")])
async def test_the_forms_follow_the_system_language_and_the_logic_stays(hass, folder, language, word):
    english = await offered(hass)
    await hass.config.async_update(language=language)
    await hass.async_block_till_done()
    translated = await offered(hass)
    for path in (f"{DOMAIN}/{name}.yaml" for name in NAMES):
        old, new = english[path], translated[path]
        assert new.name.startswith(word)
        assert new.data | {"blueprint": None} == old.data | {"blueprint": None}
        labels = [(old.metadata, new.metadata), *zip(old.inputs.values(), new.inputs.values(), strict=True)]
        assert all(a[key] != b[key] for a, b in labels for key in ("name", "description") if key in a)


async def test_a_folder_that_cannot_be_written_is_only_a_warning(hass, folder, caplog):
    shutil.rmtree(folder)
    folder.write_text("in the way")
    await blueprints.async_install(hass)
    assert "Could not install the blueprints" in caplog.text
