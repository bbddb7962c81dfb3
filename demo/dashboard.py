"""The demo's dashboard."""

from typing import Any

from . import example, fleet, pipework
from .client import Client

PATH = "heat-exchangers"
HEADLINES = {
    "phi_ratio": "Φ/Φ0",
    "fouling_resistance": "Fouling resistance",
    "boundary_outdoor_temperature": "Boundary outdoor temperature",
    "needs_cleaning": "Needs cleaning",
}
ABOUT_FLEET = "These four exchangers and their weather are **simulated**. Select one to see its season."
ABOUT_PIPEWORK = (
    "These exchangers are **simulated** too.\n\n"
    f"- **{pipework.FOUR_PROBES}** has four probes and no settings at all.\n"
    f"- **{pipework.THREE_PROBES}** has a heat meter in place of the secondary return probe.\n"
    f"- **{pipework.LOOP_APART}** has its cold water and its circulation measured apart.\n"
    f"- **{pipework.PARALLEL}** is two units in parallel, on a meter that also feeds the hot water.\n"
    f"- **{pipework.BYPASS}** is clean, but its T2 probe sits beyond a three-way valve.\n"
    f"- **{pipework.STARVED}** is cold because of a blocked strainer. Cleaning would not help."
)
ABOUT_EXAMPLE = (
    "This is a badly fouled boiler-house plate exchanger: the worked example in an article by O. V. Zhadnov, a heating"
    " engineer. It was designed for 110 → 80 °C against 70 → 95 °C at −31 °C outdoors, and the sliders start at its"
    " readings at −5 °C.\n\n"
    "Drag **T2** to the left: a colder primary return means a cleaner exchanger."
    " Keep T2 and T11 between T21 and T1, since no exchanger can give anything else."
    " Once an hour of readings has been gathered, only Φ/Φ0 follows at once; the estimates are smoothed."
)

type Config = dict[str, Any]


def _view(title: str, path: str, *sections: list[Config]) -> Config:
    columns = [{"type": "grid", "cards": cards} for cards in sections]
    return {"title": title, "path": path, "type": "sections", "max_columns": 3, "sections": columns}


def install(home: Client, entries: dict[str, str]) -> None:
    """Save the dashboard for these entries, by name, and make it the first page."""
    devices = {name: home.device_id(entry) for name, entry in entries.items()}
    cards = {name: {"type": "custom:heat-exchanger-card", "device_id": device} for name, device in devices.items()}
    entities = home.entities(entries[example.NAME])
    overview: list[Config] = [
        {"type": "custom:heat-exchanger-fleet-card", "device_ids": [devices[name] for name in fleet.SCENARIOS]},
        {"type": "weather-forecast", "entity": fleet.WEATHER, "forecast_type": "daily"},
        {"type": "markdown", "content": ABOUT_FLEET},
    ]
    piped = [name for name in pipework.SCENARIOS if name in entries]
    schemes: list[Config] = [
        {"type": "custom:heat-exchanger-fleet-card", "device_ids": [devices[name] for name in piped]},
        {"type": "markdown", "content": ABOUT_PIPEWORK},
    ]
    controls: list[Config] = [
        {"type": "markdown", "content": ABOUT_EXAMPLE},
        {"type": "entities", "entities": list(example.SLIDERS.values())},
        {"type": "entities", "entities": [{"entity": entities[key], "name": name} for key, name in HEADLINES.items()]},
    ]
    views = [
        _view("Fleet", "fleet", overview, [cards[fleet.NEAR_LIMIT]], [cards[fleet.FOULED]]),
        _view("Pipework", "pipework", schemes, *([cards[name]] for name in piped[:2])),
        _view(example.NAME, "example", controls, [cards[example.NAME] | {"view": "boundary"}]),
    ]
    home.save_dashboard(PATH, {"title": "Cards", "views": views})
    home.ws("frontend/set_system_data", key="core", value={"default_panel": PATH})
