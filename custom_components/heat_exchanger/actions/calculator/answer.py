"""The parts of a calculator's response, in users' units."""

from collections.abc import Callable, Mapping
from typing import Final

from homeassistant.core import ServiceCall
from homeassistant.helpers.translation import async_get_translations

from ...analysis.readings import HOUR, PORTS
from ...const import DOMAIN
from ...present.responses import Json, rounded
from ...present.texts import Texts, async_get_texts
from ...settings.datasheet import doubts
from ...settings.field import Settings
from ...thermal.exchange import Ports
from ...thermal.exchanger import Exchanger
from ...thermal.fluid_tables import GLYCOL_HOTTEST, WATER_RANGE
from ...thermal.fluids import WATER
from ...thermal.geometry import OutOfRange, Side, Stream
from ...thermal.performance import HIGH_PRESSURE_DROP, PressureDrop, Unit
from ...thermal.problem import InputError
from ...thermal.rating import Run
from .inputs import LANGUAGE

_FIGURES: Final = 4
# The placeholders of errors that hold the keys of fields.
_NAMING_FIELDS: Final = frozenset({"field", "missing", "first", "second"})


class Remarks:
    """An answer in words: its gist, and its warnings, each said once."""

    def __init__(self, texts: Texts, exceptions: Mapping[str, str]) -> None:
        self.texts, self._exceptions = texts, exceptions
        self.summary: list[str] = []
        self.warnings: list[Json] = []

    def say(self, key: str, **placeholders: object) -> str:
        """Return one of the calculators' phrases."""
        return self.texts(f"calculator.{key}", **placeholders)

    def number(self, value: float) -> str:
        """Write a number of any size for people to read."""
        return f"{significant(value, figures=3):.12g}".replace(".", self.texts("format.decimal_mark")).replace("-", "−")

    def tell(self, key: str, **figures: object) -> None:
        """Add a sentence to the summary, unless one of its figures is unknown."""
        if None not in figures.values():
            written = {name: self.number(each) if isinstance(each, float) else each for name, each in figures.items()}
            self.summary.append(self.say(key, **written))

    def add(self, code: str, **placeholders: object) -> None:
        """Add a warning."""
        self._warn(code, self.say(code, **placeholders))

    def _warn(self, code: str, message: str) -> None:
        if (warning := {"code": code, "message": message}) not in self.warnings:
            self.warnings.append(warning)

    def about_datasheet(self, settings: Settings) -> None:
        """Say where its figures disagree."""
        for doubt in doubts(settings):
            self._warn(doubt.key, doubt.worded(self._exceptions))

    def about_unit(self, unit: Unit, *, observed: bool) -> None:
        """Say what the unit's k rests on, where that is weak."""
        if observed:
            self.add("from_present_readings")
        elif unit.point or not unit.exchanger.geometry:
            self.about_clean_k(unit.exchanger)
        if not unit.follows_flow:
            self.add("k_not_corrected")

    def about_clean_k(self, exchanger: Exchanger) -> None:
        """Say so if the clean k is only the type's usual value."""
        if exchanger.clean_k_assumed:
            self.add("clean_k_assumed", k=self.number(exchanger.clean_k))

    def about_side(self, unit: Unit | None, side: Side, stream: Stream, prefix: str = "") -> None:
        """Flag a high pressure drop, and any law that is used outside its range."""
        name = prefix + self.say(f"{side}_side")
        hottest = WATER_RANGE[1] if stream.fluid == WATER else GLYCOL_HOTTEST
        coldest = WATER_RANGE[0] if stream.fluid == WATER else min(stream.temperature, 0)
        beyond = []
        if not coldest <= stream.temperature <= hottest:
            beyond.append(OutOfRange("temperature", stream.temperature, coldest, hottest))
        if unit and (geometry := unit.exchanger.geometry):
            beyond += geometry.out_of_range(side, stream)
        for quantity, *figures in beyond:
            value, low, high = map(self.number, figures)
            self.add("out_of_range", side=name, quantity=self.say(quantity), value=value, low=low, high=high)
        if unit and (drop := unit.pressure_drop(side, stream)) and drop.total > HIGH_PRESSURE_DROP:
            self.add("high_pressure_drop", side=name, value=self.number(drop.total / 1000))

    def about_run(self, run: Run, prefix: str = "") -> None:
        """Flag both sides of a run."""
        self.about_side(run.unit, Side.HOT, run.hot, prefix)
        self.about_side(run.unit, Side.COLD, run.cold, prefix)


async def async_answer(call: ServiceCall, calculate: Callable[[Remarks], Json]) -> Json:
    """Run a calculation off the event loop, and open its answer with words in the caller's language."""
    texts = await async_get_texts(call.hass, call.data.get(LANGUAGE))
    remarks = Remarks(texts, await async_get_translations(call.hass, texts.language, "exceptions", {DOMAIN}))
    try:
        # Not in the monitors' queue: a long table would hold up their readings.
        answer = await call.hass.async_add_executor_job(calculate, remarks)
    except InputError as error:
        raise await _async_labelled(call, error, texts.language) from error
    return {"summary": " ".join(remarks.summary), "warnings": remarks.warnings, **answer}


async def _async_labelled(call: ServiceCall, error: InputError, language: str) -> InputError:
    """Return the error with each field that it names under its label in the form, as well as its key."""
    labels = await async_get_translations(call.hass, language, "services", {DOMAIN})

    def labelled(key: str) -> str:
        label = labels.get(f"component.{DOMAIN}.services.{call.service}.fields.{key}.name")
        return f"{label} [{key}]" if label else key

    named = {
        name: ", ".join(map(labelled, str(keys).split(", ")))
        for name, keys in error.placeholders.items()
        if name in _NAMING_FIELDS
    }
    return InputError(error.key, **error.placeholders | named)


def significant(value: float | None, scale: float = 1.0, figures: int = _FIGURES) -> float | None:
    """Scale a number and keep its first figures, so that a sample cooler reads as well as a boiler house."""
    return None if value is None else rounded(float(f"{value * scale:.{figures}g}"), 12)


def kilo(value: float | None) -> float | None:
    """Return W in kW, or Pa in kPa."""
    return significant(value, 1e-3)


def hourly(flow: float | None) -> float | None:
    """Return m³/s in m³/h."""
    return significant(flow, HOUR)


def fine_resistance(value: float | None) -> float | None:
    """Return a resistance in m²·K/kW, to as many places as a test report gives."""
    return rounded(value, 4, 1e3)


def total_drop(drop: PressureDrop | None) -> float | None:
    """Return a pressure drop in kPa."""
    return None if drop is None else kilo(drop.total)


def ports_json(ports: Ports) -> Json:
    """Return the four temperatures."""
    return {port.value: rounded(value, 2) for port, value in zip(PORTS, ports, strict=True)}


def effectiveness_of(ports: Ports) -> float | None:
    """Return the duty over the most that these flows and inlets could give."""
    return rounded(max(ports.hot_drop, ports.cold_rise) / ports.span, 3)


def run_summary(run: Run) -> Json:
    """Return what an operator asks first about a run."""
    drops = run.pressure_drop(Side.HOT), run.pressure_drop(Side.COLD)
    known = [drop.total for drop in drops if drop]
    return {
        "power": kilo(run.power),
        **ports_json(run.ports),
        "hot_flow": hourly(run.hot.volume_flow),
        "cold_flow": hourly(run.cold.volume_flow),
        "hot_pressure_drop": total_drop(drops[0]),
        "cold_pressure_drop": total_drop(drops[1]),
        "pressure_drop_high": max(known) > HIGH_PRESSURE_DROP if known else None,
    }


def run_json(run: Run) -> Json:
    """Return a run with its heat transfer."""
    return run_summary(run) | {
        "k": significant(run.k),
        "clean_k": significant(run.unit.clean_k(run.hot, run.cold)),
        "fouling_resistance": fine_resistance(run.unit.fouling),
        "area": significant(run.unit.area),
        "mean_temperature_difference": rounded(run.power / (run.k * run.unit.area), 2),
        "effectiveness": effectiveness_of(run.ports),
        "flow_ratio": significant(run.cold.mass_flow / run.hot.mass_flow),
    }


def fluid_json(stream: Stream) -> Json:
    """Return a side's properties at its mean temperature."""
    fluid, _, at = stream
    return {
        "mean_temperature": rounded(at, 2),
        "density": significant(stream.density),
        "heat_capacity": kilo(fluid.heat_capacity(at)),
        "conductivity": significant(fluid.conductivity(at)),
        "kinematic_viscosity": significant(fluid.viscosity(at) / stream.density, 1e6),
        "prandtl": significant(fluid.prandtl(at)),
    }


def side_json(unit: Unit | None, side: Side, stream: Stream, other: Stream) -> Json:
    """Return all that Andreev's program prints about one side."""
    geometry = unit.exchanger.geometry if unit else None
    film = geometry.film(side, stream, other) if geometry else None
    drop = unit.pressure_drop(side, stream) if unit else None
    return fluid_json(stream) | {
        "flow": hourly(stream.volume_flow),
        "mass_flow": significant(stream.mass_flow, HOUR / 1000),
        "velocity": significant(film.flow.velocity if film else None),
        "reynolds": significant(film.flow.reynolds if film else None),
        "nusselt": significant(film.nusselt if film else None),
        "film_coefficient": significant(film.coefficient if film else None),
        "nozzle_velocity": significant(geometry.nozzle_velocity(stream) if geometry else None),
        "channel_pressure_drop": kilo(drop.channels if drop else None),
        "nozzle_pressure_drop": kilo(drop.nozzles if drop else None),
        "pressure_drop": total_drop(drop),
    }
