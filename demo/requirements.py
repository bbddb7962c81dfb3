"""Print the packages that Home Assistant would otherwise install while it starts."""

import json
from pathlib import Path

from homeassistant import bootstrap, components

BUILT_IN = Path(components.__file__).parent
MANIFEST = Path(__file__).parent.parent / "custom_components/heat_exchanger/manifest.json"
USED = {"calendar", "history", "isal", "local_calendar", "local_todo", "logbook", "recorder", "template", "todo"}


def requirements() -> set[str]:
    """Collect the requirements of the integrations in use and of all that they depend on."""
    own = json.loads(MANIFEST.read_text())
    packages = set(own["requirements"])
    waiting = bootstrap.DEFAULT_INTEGRATIONS | USED
    seen = set()
    while waiting:
        seen.add(domain := waiting.pop())
        manifest = json.loads((BUILT_IN / domain / "manifest.json").read_text())
        packages.update(manifest.get("requirements", ()))
        waiting |= {*manifest.get("dependencies", ()), *manifest.get("after_dependencies", ())} - seen
    return packages


if __name__ == "__main__":
    print("\n".join(sorted(requirements())))
