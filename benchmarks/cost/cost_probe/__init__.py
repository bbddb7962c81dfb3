"""Runs inside the Home Assistant that is measured: plays sensors, skips idle time and reads the meters."""

import json
import threading
import time
from functools import partial
from pathlib import Path
from typing import Any, Final

from homeassistant.const import EVENT_HOMEASSISTANT_STARTED, EVENT_STATE_CHANGED
from homeassistant.core import Event, EventStateChangedData, HomeAssistant, ServiceCall, SupportsResponse, callback
from homeassistant.helpers.recorder import get_instance
from homeassistant.helpers.typing import ConfigType

from .clock import async_skip
from .stopwatch import Stopwatch

DOMAIN: Final = "cost_probe"
SOURCE: Final = "sensor.source_"


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Play the file `readings` to as many `plants` as the configuration says."""
    stopwatch = Stopwatch()
    counts: dict[str, float] = {"state_writes": 0}
    readings = json.loads(await hass.async_add_executor_job(Path(config[DOMAIN]["readings"]).read_bytes))
    plants = config[DOMAIN]["plants"]

    def report(plant: int) -> None:
        row = int((time.time() - readings["start"]) / readings["interval"])
        for key, column in readings["columns"].items():
            attributes = {"unit_of_measurement": readings["units"][key], "state_class": "measurement"}
            hass.states.async_set(f"{SOURCE}{plant}_{key}", str(column[row % len(column)]), attributes)

    def keep_reporting(plant: int) -> None:
        hass.loop.call_later(readings["interval"], keep_reporting, plant)
        report(plant)

    @callback
    def count(event: Event[EventStateChangedData]) -> None:
        counts["state_writes"] += not event.data["entity_id"].startswith(SOURCE)

    @callback
    def started(_: Event) -> None:
        counts.update(started_at=time.time(), processor_until_started=time.process_time())

    async def read(_: ServiceCall) -> dict[str, Any]:
        return counts | _usage(get_instance(hass)) | stopwatch.take()

    async def skip(call: ServiceCall) -> None:
        await async_skip(hass, call.data["seconds"], patient=call.data["patient"])

    for plant in range(plants):
        hass.loop.call_soon(partial(report, plant))
        hass.loop.call_later(readings["interval"] * (plant + 1) / plants, keep_reporting, plant)
    hass.bus.async_listen(EVENT_STATE_CHANGED, count)
    hass.bus.async_listen_once(EVENT_HOMEASSISTANT_STARTED, started)
    hass.services.async_register(DOMAIN, "read", read, supports_response=SupportsResponse.ONLY)
    hass.services.async_register(DOMAIN, "skip", skip)
    stopwatch.start()
    return True


def _usage(recorder: threading.Thread) -> dict[str, float]:
    """Return processor seconds and bytes sent to the disk, of the whole process and of the recorder's thread."""
    return {
        "processor": time.process_time(),
        "recorder_processor": time.clock_gettime(time.pthread_getcpuclockid(recorder.ident or 0)),
        "written": _written("/proc/self/io"),
        "recorder_written": _written(f"/proc/self/task/{recorder.native_id}/io"),
    }


def _written(path: str) -> int:
    return int(dict(line.split(": ") for line in Path(path).read_text(encoding="ascii").splitlines())["write_bytes"])
