"""The sensors that the form offers, and those that it fills in."""

import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry

from tests.site import FOULED, PORTS

from .dialog import add

HEATING = (105, 64, 47.5, 59.1)
HOT_WATER = (70, 42, 8, 60, 48)
PIPES = (*PORTS, "circulation_temperature")


class Sensors:
    """Makes sensors whose ids say nothing, so that only their names and devices do."""

    def __init__(self, site):
        self.site, self.hass, self.names = site, site.hass, {}
        self.entry = MockConfigEntry(domain="modbus")
        self.entry.add_to_hass(self.hass)

    def make(self, names, values, device=None, unit="°C"):
        identity = {"config_entry_id": self.entry.entry_id, "identifiers": {("modbus", device)}}
        device_id = device and dr.async_get(self.hass).async_get_or_create(**identity).id
        for name, value in zip(names, values, strict=False):
            number = f"s{len(self.names)}"
            row = er.async_get(self.hass).async_get_or_create(
                "sensor", "modbus", number, suggested_object_id=number, device_id=device_id
            )
            self.hass.states.async_set(row.entity_id, str(value), {"friendly_name": name, "unit_of_measurement": unit})
            self.names[row.entity_id] = name

    async def suggested(self, **first):
        self.dialog = await add(self.site, {}, **first)
        return {key: self.names[value] for key, value in self.dialog.filled.items() if value in self.names}


@pytest.fixture
def sensors(site):
    made = Sensors(site)
    made.make(("Kitchen", "Processor temperature", "Supply setpoint", "Уставка Т11"), (21, 55, 60, 60))
    return made


@pytest.mark.parametrize(
    "names",
    [
        ("T1", "T2", "T21", "T11"),
        ("ИТП-12 Т1", "ИТП-12 Т2", "ИТП-12 Т21", "ИТП-12 Т11"),
        ("Primary supply", "Primary return", "Secondary return", "Secondary supply"),
        ("District flow temperature", "District return temperature", "Radiators return", "Radiators flow"),
        ("hot_in", "hot_out", "cold_in", "cold_out"),
        ("Подача теплосети", "Обратка теплосети", "Обратка отопления", "Подача отопления"),
        ("Греющий контур, вход", "Греющий контур, выход", "Нагреваемый контур, вход", "Нагреваемый контур, выход"),
        ("Подача тепломережі", "Зворотка тепломережі", "Зворотний трубопровід опалення", "Подача опалення"),
        ("Котёл подача", "Котёл обратка", "Обратка", "Подача"),
    ],
    ids=lambda names: names[0],
)
async def test_heating_probes_are_found_by_their_names(sensors, names):
    sensors.make(names, HEATING)
    assert await sensors.suggested() == dict(zip(PORTS, names, strict=True))


@pytest.mark.parametrize(
    "names",
    [
        ("Т1", "Т2", "В1", "Т3", "Т4"),
        ("Network supply", "Network return", "Cold water", "Hot water", "Circulation"),
        ("Сеть подача", "Сеть обратка", "ХВС", "Подача ГВС", "Обратка ГВС"),
        ("Мережа подача", "Мережа зворотка", "Холодна вода", "Гаряча вода", "Циркуляція ГВП"),
    ],
    ids=lambda names: names[0],
)
async def test_hot_water_and_heating_in_one_substation_are_told_apart(sensors, names):
    sensors.make(names, HOT_WATER)
    sensors.make(("Отопление Т21", "Отопление Т11"), (38, 50))
    assert await sensors.suggested(application="hot_water_loop_apart") == dict(zip(PIPES, names, strict=True))
    assert await sensors.suggested() == dict(zip(PORTS, (*names[:2], "Отопление Т21", "Отопление Т11"), strict=True))


@pytest.mark.parametrize(("inlet", "suggested"), [(8, False), (38, True)])
async def test_the_cold_main_is_not_suggested_as_a_mixed_inlet(sensors, inlet, suggested):
    sensors.make(("Т1", "Т2", "В1", "Т3"), (70, 42, inlet, 60))
    assert ("cold_inlet" in await sensors.suggested(application="hot_water")) == suggested


async def test_two_substations_are_told_apart_by_the_name_or_not_at_all(sensors):
    for number in (7, 12):
        sensors.make([f"ИТП-{number} {mark}" for mark in ("Т1", "Т2", "Т21", "Т11")], HEATING)
    assert await sensors.suggested() == {}
    assert list((await sensors.suggested(name="ИТП 12, отопление")).values()) == [
        f"ИТП-12 {mark}" for mark in ("Т1", "Т2", "Т21", "Т11")
    ]


async def test_like_names_are_settled_by_their_values(sensors):
    sensors.make(("Meter supply", "Meter return"), (90, 50), "meter")
    sensors.make(("Controller return", "Controller supply"), (45, 62), "controller")
    expected = ("Meter supply", "Meter return", "Controller return", "Controller supply")
    assert await sensors.suggested() == dict(zip(PORTS, expected, strict=True))


async def test_four_unnamed_probes_of_one_device_give_the_hottest_and_the_coldest(sensors):
    sensors.make(("Probe a", "Probe b", "Probe c", "Probe d"), (64, 47.5, 105, 59.1), "board")
    sensors.make(("Room a", "Room b", "Room c", "Room d"), (4, 12, 21, 30), "rooms")
    assert await sensors.suggested() == {"hot_inlet": "Probe c", "cold_inlet": "Probe b"}


async def test_what_is_suggested_inside_a_section_is_on_show(sensors):
    sensors.make(("Т1", "Т2"), HEATING, "meter")
    sensors.make(("G1",), (5.2,), "meter", "t/h")
    sensors.make(("Т11", "Наружный воздух"), (59, -7))
    found = await sensors.suggested(application="heating_three_probes")
    assert (found["hot_flow"], found["outdoor_temperature"]) == ("G1", "Наружный воздух")
    assert sensors.dialog.opened == ["meters", "surroundings"]


async def test_another_exchangers_probes_are_not_suggested_again(site):
    await site.add(FOULED)
    assert (await add(site, name="Second")).filled.keys() & set(PORTS) == {"hot_inlet"}


async def test_the_picker_lists_temperatures_and_sensors_that_do_not_say_what_they_are(site):
    await site.add(FOULED)
    others = {"register": 641, "fahrenheit": 150, "humidity": 40, "heat_power": 300, "mode": "winter"}
    site.hass.states.async_set("water_heater.tank", "eco", {"current_temperature": 55})
    dialog = await add(site, others, {"register": None, "fahrenheit": "°F", "humidity": "%", "mode": None})
    listed = {key: set(dialog.fields[key].config["include_entities"]) for key in ("hot_inlet", "heat_power")}
    assert listed == {
        "hot_inlet": {f"sensor.{key}" for key in (*PORTS, "register", "fahrenheit")} | {"water_heater.tank"},
        "heat_power": {"sensor.heat_power", "sensor.register"},
    }
