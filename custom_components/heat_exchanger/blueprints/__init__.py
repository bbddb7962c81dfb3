"""Installs the blueprints beside this file into the user's configuration, and keeps unedited ones up to date."""

import json
import logging
from collections.abc import Mapping
from hashlib import sha256
from pathlib import Path
from typing import Any, Final

from homeassistant.components.automation.helpers import async_get_blueprints
from homeassistant.const import EVENT_CORE_CONFIG_UPDATE
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.start import async_at_started
from homeassistant.util import yaml as yaml_util
from homeassistant.util.file import write_utf8_file_atomic

from ..const import DOMAIN
from ..present.texts import supported_language

_LOGGER = logging.getLogger(__name__)

SHIPPED: Final = Path(__file__).parent
# The first line of an installed file. While the checksum fits the rest, nobody has edited it.
STAMP: Final = "# Updated by Heat Exchanger Monitor until you edit it. Checksum: {}\n"


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Install once Home Assistant has started, and again when its language changes."""

    @callback
    def names_language(changes: Mapping[str, Any]) -> bool:
        return "language" in changes

    async def follow_language(_: Event) -> None:
        await async_install(hass)

    # Not sooner: Home Assistant adds its own examples at start-up, and only if the folder does not exist.
    async_at_started(hass, async_install)
    hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, follow_language, event_filter=names_language)


async def async_install(hass: HomeAssistant) -> None:
    """Write the blueprints that are missing or out of date, and let automations see them."""
    if "automation" not in hass.config.components:
        return
    blueprints = async_get_blueprints(hass)
    folder = blueprints.blueprint_folder / DOMAIN
    try:
        if await hass.async_add_executor_job(_install, folder, supported_language(hass)):
            await blueprints.async_reset_cache()
    except (OSError, HomeAssistantError) as error:
        _LOGGER.warning("Could not install the blueprints in %s: %s", folder, error)


def _install(folder: Path, language: str) -> bool:
    changed = False
    for source in sorted(SHIPPED.glob("*.yaml")):
        target, wanted = folder / source.name, _stamped(_translated(source, language))
        if target.exists():
            present = target.read_text(encoding="utf-8", errors="replace")
            if present == wanted or present != _stamped(present.partition("\n")[2]):
                continue
        folder.mkdir(parents=True, exist_ok=True)
        write_utf8_file_atomic(str(target), wanted.encode(), mode="wb")
        changed = True
    return changed


def _stamped(body: str) -> str:
    return STAMP.format(sha256(body.encode()).hexdigest()[:16]) + body


def _translated(source: Path, language: str) -> str:
    """Return a blueprint with its form in `language`: Home Assistant does not translate blueprints."""
    if language == "en":
        return source.read_text(encoding="utf-8")
    labels = json.loads((SHIPPED / f"labels.{language}.json").read_text(encoding="utf-8"))
    content = yaml_util.load_yaml_dict(source)
    content["blueprint"].update(labels[source.stem])
    for key, field in content["blueprint"]["input"].items():
        field.update(labels["input"][key])
    return yaml_util.dump(content)
