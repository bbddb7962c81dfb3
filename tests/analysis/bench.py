"""A test bench: readings of a known exchanger, made with `ht`, and a monitor that is fed them hour by hour."""

from datetime import UTC, datetime

import ht
import numpy as np

from custom_components.heat_exchanger.analysis.monitor import Monitor
from custom_components.heat_exchanger.analysis.plant import Logbook
from custom_components.heat_exchanger.analysis.readings import HOUR, PORTS, Channel, Readings
from custom_components.heat_exchanger.analysis.summary import summarise
from custom_components.heat_exchanger.settings.build import build_plant

START = datetime(2026, 1, 5, tzinfo=UTC).timestamp()
DESIGN = (110, 80, 70, 95)
MEASURED = (105, 64, 47.5, 59.1)  # Zhadnov's fouled heater: Φ/Φ0 = 0.3417
DESIGN_PHI = 2.2208
DATASHEET = {f"design_{port}": value for port, value in zip(PORTS, DESIGN, strict=True)} | {
    "design_k": 5000,
    "design_outdoor_temperature": -31,
}
SIZED = DATASHEET | {"design_power": 1000}
# kg/s at the design point of SIZED, with water's heat capacity at each side's mean temperature.
HOT_MASS_FLOW, COLD_MASS_FLOW = 1e6 / 30 / 4210, 1e6 / 25 / 4199


def at(cleanliness, hot_inlet=110, cold_inlet=70):
    """Return the four temperatures at design flows."""
    hot_rate, cold_rate = 25, 30
    ua = cleanliness * DESIGN_PHI * (hot_rate * cold_rate) ** 0.5
    drop = ht.effectiveness_from_NTU(ua / hot_rate, hot_rate / cold_rate, "counterflow") * (hot_inlet - cold_inlet)
    return hot_inlet, hot_inlet - drop, cold_inlet, cold_inlet + drop * hot_rate / cold_rate


def rows(ports, minutes, step=1, start=START, **others):
    """Return readings. Each value is a number or a whole column."""
    time = start + 60.0 * np.arange(0, minutes, step)
    columns = dict(zip(PORTS, ports, strict=True)) | {Channel(key): value for key, value in others.items()}
    return Readings(time, {key: np.broadcast_to(value, time.shape).astype(float) for key, value in columns.items()})


class Bench:
    def __init__(self, settings=DATASHEET, inputs=(), logbook=None):
        self.plant = build_plant(dict.fromkeys((*PORTS, *inputs), "sensor.any") | settings, UTC)
        self.monitor = Monitor(self.plant, logbook or Logbook())
        self.now = START
        self.noise = np.random.default_rng(1)

    def hold(self, ports, hours, still=(), **others):
        """Feed steady hours, with a little noise on all ports but those numbered in `still`."""
        noisy = [
            value + self.noise.normal(0, 0.03 * (port not in still), hours * 12) for port, value in enumerate(ports)
        ]
        self.monitor.advance(summarise(rows(noisy, hours * 60, 5, self.now, **others), self.plant.application))
        self.now += hours * HOUR
        return self.status()

    def stop(self, hours):
        return self.hold((22, 22, 22, 22), hours)

    def status(self, **arguments):
        return self.monitor.status(self.now, **arguments)
