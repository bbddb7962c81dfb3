"""Back-fill from the real recorder, on SQLite."""

from datetime import timedelta
from unittest.mock import patch

import numpy as np
import pytest
from homeassistant.components.recorder import get_instance
from homeassistant.components.recorder.db_schema import Statistics, StatisticsShortTerm
from homeassistant.components.recorder.models import StatisticMeanType
from homeassistant.exceptions import ServiceValidationError
from pytest_homeassistant_custom_component.components.recorder.common import async_wait_recording_done
from sqlalchemy.exc import OperationalError

from custom_components.heat_exchanger.runtime.history import History
from custom_components.heat_exchanger.sources.recorder import RecorderReader
from custom_components.heat_exchanger.storage.hours_file import read_windows
from tests.site import BOILER, FOULED, OFFLINE, START

HOUR = timedelta(hours=1)
LONG_AGO = START - timedelta(days=400)


@pytest.fixture
def mock_recorder_before_hass(recorder_db_url):
    """Prepare the database before Home Assistant starts."""


@pytest.fixture
async def recording(site, recorder_mock, caplog):
    """Return the site, with a recorder that does not log each query."""
    for name in ("sqlalchemy.engine", "homeassistant.components.recorder"):
        caplog.set_level("WARNING", name)
    return site


async def statistics(site, key, rows, unit="°C", unit_class="temperature", start=LONG_AGO, table=Statistics):
    """Store a row, or just a mean, for each period from the start on."""
    rows = [row if isinstance(row, dict) else {"mean": row, "min": row - 0.1, "max": row + 0.1} for row in rows]
    summed = "sum" in rows[0]
    metadata = {
        "statistic_id": f"sensor.{key}",
        "source": "recorder",
        "name": None,
        "unit_of_measurement": unit,
        "unit_class": unit_class,
        "has_sum": summed,
        "mean_type": StatisticMeanType.NONE if summed else StatisticMeanType.ARITHMETIC,
    }
    dated = [row | {"start": start + n * table.duration} for n, row in enumerate(rows)]
    get_instance(site.hass).async_import_statistics(metadata, dated, table)
    await async_wait_recording_done(site.hass)


async def steady_statistics(site, count, readings=FOULED, **options):
    for key, value in readings.items():
        await statistics(site, key, [value + n % 3 / 50 for n in range(count)], **options)


async def record(site, readings, hours, **options):
    await site.hold(readings, hours, **options)
    await async_wait_recording_done(site.hass)


def stored(site):
    return read_windows(site.history.folder)


async def test_a_new_exchanger_shows_what_the_recorder_held(recording):
    site = recording
    await steady_statistics(site, 48, start=LONG_AGO)
    await steady_statistics(site, 24, start=START - 24 * HOUR)
    await site.add()
    history = await site.call("get_history")
    # Zhadnov's example.
    assert [day["phi_ratio"] for day in history["days"] if day["phi_ratio"]] == pytest.approx([0.342] * 3, abs=0.003)

    span = await site.call("backfill")
    assert span == {"start": LONG_AGO.isoformat(), "end": START.isoformat(), "hours": 72, "recorder": True}
    assert await site.call("get_history") == history
    assert (await site.call("backfill", start=START - 5 * HOUR))["hours"] == 5
    assert (await site.call("backfill", start=START + 5 * HOUR))["hours"] == 0


async def test_statistics_are_read_in_their_own_unit(recording):
    site = recording
    await steady_statistics(site, 6, {key: value * 1.8 + 32 for key, value in FOULED.items()}, unit="°F")
    await statistics(site, "hot_flow", [3.6] * 6, "т/ч", None)
    await statistics(site, "heat_power", [0.5] * 6, None, None)
    await statistics(site, "heat_energy", [{"state": 900 + n / 2, "sum": n / 2} for n in range(6)], "MWh", "energy")
    await statistics(site, "running", [1450] * 6, "rpm", None)
    more = dict.fromkeys(("hot_flow", "heat_power", "heat_energy", "running"), "unavailable")
    await site.add(OFFLINE | more, BOILER | {"heat_power_unit": "MW"}, units={"hot_inlet": "K", "heat_energy": "GJ"})
    hour = stored(site)[3]
    found = [hour[name] for name in ("hot_inlet", "hot_mass_flow", "power", "metered_power", "running")]
    assert found == pytest.approx([105, 1, 5e5, 5e5, 1], rel=1e-3)


@pytest.mark.parametrize(
    ("key", "row"),
    [("cold_outlet", {"mean": 62, "min": 59, "max": 88}), ("hot_flow", {"mean": 8, "min": 0, "max": 10})],
)
async def test_an_hour_with_a_stop_in_it_is_no_steady_reading(recording, key, row):
    site = recording
    for name, value in (FOULED | {"hot_flow": 10}).items():
        unit = {"unit": "m³/h", "unit_class": "volume_flow_rate"} if name == "hot_flow" else {}
        await statistics(site, name, [row if (name, n) == (key, 4) else value + n / 50 for n in range(9)], **unit)
    await site.add(OFFLINE | {"hot_flow": "unavailable"})
    windows = stored(site)
    steady = (windows["start"][windows["steady_minutes"] > 0] - LONG_AGO.timestamp()) / 3600
    assert steady.tolist() == [0, 1, 2, 3, 5, 6, 7, 8]


async def test_five_minute_statistics_come_before_hourly_ones(recording):
    site = recording
    await steady_statistics(site, 4, start=START - 4 * HOUR)
    await steady_statistics(site, 24, FOULED | {"hot_inlet": 103}, start=START - 2 * HOUR, table=StatisticsShortTerm)
    await site.add()
    assert stored(site)["hot_inlet"] == pytest.approx([105, 105, 103, 103], abs=0.1)


@pytest.mark.parametrize("application", ["heating", "hot_water"])
async def test_sources_without_statistics_are_read_from_their_states(recording, application):
    site = recording
    await record(site, FOULED, 1)
    await record(site, FOULED | {"hot_inlet": 221}, 1, units={"hot_inlet": "°F"})
    await record(site, FOULED | {"hot_inlet": "unavailable"}, 1)
    await site.add(settings={"application": application})
    assert stored(site)["hot_inlet"][:2] == pytest.approx([105, 105], abs=0.1)
    assert stored(site)["minutes"][2:].sum() == 0


async def test_states_are_not_held_while_home_assistant_was_down(recording):
    site = recording
    await record(site, FOULED, 1)
    await site.tick(5 * 3600)
    await record(site, FOULED, 1)
    await site.add()
    assert ((stored(site)["start"] - START.timestamp()) / 3600).tolist() == [0, 6]


async def test_a_switch_joins_the_statistics_from_its_states(recording):
    site = recording
    await steady_statistics(site, 4, start=START)
    await record(site, {"running": "on"}, 2, every=3600)
    await record(site, {"running": "off"}, 2, every=3600)
    await site.add(OFFLINE | {"running": "off"})
    assert (stored(site)["steady_minutes"] > 0).tolist() == [True, False, False, False]
    assert stored(site)["running"].tolist() == [1, 1, 0, 0]


async def test_downtime_is_filled_at_the_next_start(recording):
    site = recording
    await site.add()
    await site.stop()
    await record(site, FOULED, 3)
    await site.start()
    assert np.count_nonzero(stored(site)["steady_minutes"]) == 3


async def test_a_failed_back_fill_changes_nothing_and_is_made_up_for(recording):
    site = recording
    await steady_statistics(site, 6)
    with patch.object(RecorderReader, "means", side_effect=OperationalError("SELECT", {}, OSError())):
        await site.add()
        with pytest.raises(ServiceValidationError) as caught:
            await site.call("backfill")
    assert caught.value.translation_key == "recorder_failed"
    assert len(stored(site)) == 0
    await site.reload()
    assert len(stored(site)) == 6


async def test_without_a_recorder(site):
    await site.add()
    assert await site.call("backfill") == {"start": None, "end": None, "hours": 0, "recorder": False}


async def test_statistics_held_flat_through_downtime_are_no_evidence(recording):
    site = recording
    for key, value in FOULED.items():
        flat = {"mean": value, "min": value, "max": value}
        await statistics(site, key, [flat if 6 <= n < 14 else value + n % 3 / 50 for n in range(20)])
    await site.add()
    assert ((stored(site)["start"] - LONG_AGO.timestamp()) / 3600).tolist() == [*range(6), *range(14, 20)]


async def test_a_mean_that_one_bad_poll_lifted_is_left_out(recording):
    site = recording
    await steady_statistics(site, 3)
    await statistics(site, "heat_power", [100, {"mean": 115, "min": 99, "max": 1000}, 101], "kW", "power")
    await site.add(OFFLINE | {"heat_power": "unavailable"})
    assert stored(site)["power"] == pytest.approx([100e3, np.nan, 101e3], nan_ok=True)


async def test_three_probes_and_a_meter_are_back_filled(recording):
    site = recording
    await steady_statistics(site, 6, {key: value for key, value in FOULED.items() if key != "cold_inlet"})
    await statistics(site, "heat_power", [200] * 6, "kW", "power")
    await site.add(OFFLINE | {"heat_power": "unavailable"})
    assert len(stored(site)) == 0
    with patch.object(History, "async_add_windows") as add:
        await site.reload(cold_inlet=None)
        await site.call("backfill")
    (hours,) = add.call_args.args
    assert hours["steady_minutes"].tolist() == [60] * 6
    assert np.isnan(hours["cold_inlet"]).all()


async def test_a_thermostat_and_switches_are_read_from_their_states(recording):
    site = recording
    site.hass.states.async_set("switch.a", "on")
    for supply, second in ((59.1, "on"), (60.1, "off")):
        site.hass.states.async_set("climate.circuit", "heat", {"current_temperature": supply, "temperature": 61})
        site.hass.states.async_set("switch.b", second)
        await record(site, {key: value for key, value in FOULED.items() if key != "cold_outlet"}, 1)
    bound = dict.fromkeys(("cold_outlet", "supply_setpoint"), "climate.circuit")
    await site.add(settings=BOILER | bound | {"parallel_units": 2, "units_in_service": ["switch.a", "switch.b"]})
    hours = stored(site)
    assert hours["cold_outlet"] == pytest.approx([59.1, 60.1])
    assert (hours["supply_setpoint"].tolist(), hours["units_in_service"].tolist()) == ([61, 61], [2, 1])
