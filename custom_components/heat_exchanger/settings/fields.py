"""Every setting, by group. All are stored flat in the config entry's options."""

from typing import Final

from ..analysis.plant import Application
from ..analysis.readings import PORTS, Channel
from ..thermal.exchange import Arrangement
from ..thermal.exchanger import ExchangerType
from ..thermal.fluids import FluidKind
from ..thermal.fouling import DEPOSIT_CONDUCTIVITY
from .field import Choice, Field, Number, Switch
from .geometry import GEOMETRY_FIELDS

METER_INPUTS: Final = (Channel.HOT_FLOW, Channel.COLD_FLOW, Channel.POWER, Channel.ENERGY)
PRESSURE_PAIRS: Final = (
    (Channel.HOT_INLET_PRESSURE, Channel.HOT_OUTLET_PRESSURE),
    (Channel.COLD_INLET_PRESSURE, Channel.COLD_OUTLET_PRESSURE),
)
PRESSURE_INPUTS: Final = (Channel.HOT_PRESSURE_DROP, Channel.COLD_PRESSURE_DROP, *PRESSURE_PAIRS[0], *PRESSURE_PAIRS[1])
# The inputs that deliver readings. Each is stored under its channel's value.
INPUT_CHANNELS: Final = (*PORTS, *METER_INPUTS, Channel.OUTDOOR, Channel.RUNNING, *PRESSURE_INPUTS)
WEATHER: Final = "weather"
# Every setting that holds an entity id.
INPUT_KEYS: Final = (*(channel.value for channel in INPUT_CHANNELS), WEATHER)


def unit_key(channel: Channel) -> str:
    """Name the setting that holds the unit of a source which states none."""
    return f"{channel}_unit"


APPLICATION: Final = Choice("application", tuple(map(str, Application)), Application.HEATING.value)
CONSTANT_COLD_FLOW: Final = Switch("constant_cold_flow")

EXCHANGER_TYPE: Final = Choice("exchanger_type", tuple(map(str, ExchangerType)), ExchangerType.PLATE.value)
DESIGN_PORTS: Final = tuple(Number(f"design_{port}", "°C", -40, 250) for port in PORTS)
DESIGN_POWER: Final = Number("design_power", "kW", 0.1, 500_000)
AREA: Final = Number("area", "m²", 0.01, 10_000)
DESIGN_K: Final = Number("design_k", "W/(m²·K)", 20, 20_000)
DESIGN_FOULING: Final = Number("design_fouling", "m²·K/kW", 0, 5)
DATASHEET_FIELDS: Final[tuple[Field, ...]] = (
    EXCHANGER_TYPE,
    *DESIGN_PORTS,
    DESIGN_POWER,
    AREA,
    DESIGN_K,
    DESIGN_FOULING,
)

DESIGN_HOT_PRESSURE_DROP: Final = Number("design_hot_pressure_drop", "kPa", 0.01, 1000)
DESIGN_COLD_PRESSURE_DROP: Final = Number("design_cold_pressure_drop", "kPa", 0.01, 1000)
DESIGN_PRESSURE_FIELDS: Final[tuple[Field, ...]] = (DESIGN_HOT_PRESSURE_DROP, DESIGN_COLD_PRESSURE_DROP)

ARRANGEMENT: Final = Choice("arrangement", tuple(map(str, Arrangement)))
HOT_FLUID: Final = Choice("hot_fluid", tuple(map(str, FluidKind)), FluidKind.WATER.value)
HOT_GLYCOL_SHARE: Final = Number("hot_glycol_share", "%", 1, 60)
COLD_FLUID: Final = Choice("cold_fluid", tuple(map(str, FluidKind)), FluidKind.WATER.value)
COLD_GLYCOL_SHARE: Final = Number("cold_glycol_share", "%", 1, 60)
DEPOSIT_TYPE: Final = Choice("deposit_type", tuple(map(str, DEPOSIT_CONDUCTIVITY)))
FLUID_FIELDS: Final[tuple[Field, ...]] = (
    HOT_FLUID,
    HOT_GLYCOL_SHARE,
    COLD_FLUID,
    COLD_GLYCOL_SHARE,
    DEPOSIT_TYPE,
)

DESIGN_OUTDOOR: Final = Number("design_outdoor_temperature", "°C", -65, 15)
INDOOR: Final = Number("indoor_temperature", "°C", 5, 35, 18)
CURVE_SUPPLY: Final = Number("curve_supply", "°C", 20, 180)
CURVE_RETURN: Final = Number("curve_return", "°C", 15, 180)
MAX_HOT_INLET: Final = Number("max_hot_inlet", "°C", 20, 250)
ON_NETWORK_CURVE: Final = "network_curve"
HOT_SUPPLY: Final = Choice("hot_supply", ("fixed", ON_NETWORK_CURVE), "fixed")
NETWORK_SUPPLY: Final = Number("network_supply", "°C", 20, 250)
NETWORK_FLOOR: Final = Number("network_floor", "°C", 0, 150, 70)
NETWORK_BREAK: Final = Number("network_break_temperature", "°C", -50, 20)
HOT_FLOW_RATIO: Final = Number("hot_flow_ratio", None, 0.1, 5, 1)
COLD_FLOW_RATIO: Final = Number("cold_flow_ratio", None, 0.1, 5, 1)
HEATING_FIELDS: Final[tuple[Field, ...]] = (
    DESIGN_OUTDOOR,
    CURVE_SUPPLY,
    CURVE_RETURN,
    INDOOR,
    MAX_HOT_INLET,
    HOT_SUPPLY,
    NETWORK_SUPPLY,
    NETWORK_FLOOR,
    NETWORK_BREAK,
    HOT_FLOW_RATIO,
    COLD_FLOW_RATIO,
)

CLEANLINESS_LIMIT: Final = Number("cleanliness_limit", "%", 5, 99, 60)
RESISTANCE_LIMIT: Final = Number("resistance_limit", "m²·K/kW", 0.005, 20, 0.4)
PRESSURE_DROP_LIMIT: Final = Number("pressure_drop_limit", None, 1.05, 20, 2)
CONFIRMATION_TIME: Final = Number("confirmation_time", "h", 0, 720, 6)
GASKET_OPENINGS: Final = Number("gasket_openings", None, 1, 100, 7, whole=True)
LIMIT_FIELDS: Final[tuple[Field, ...]] = (
    CLEANLINESS_LIMIT,
    RESISTANCE_LIMIT,
    PRESSURE_DROP_LIMIT,
    CONFIRMATION_TIME,
    GASKET_OPENINGS,
)

SENSOR_ACCURACY: Final = Number("sensor_accuracy", "°C", 0.01, 5, 0.5)
PROBE_OFFSETS: Final = tuple(Number(f"{port}_offset", "°C", -20, 20) for port in PORTS)
SENSOR_CHECKS: Final = Switch("sensor_checks", default=True)
PROBE_FIELDS: Final[tuple[Field, ...]] = (SENSOR_ACCURACY, *PROBE_OFFSETS, SENSOR_CHECKS)

# All that `build_exchanger` reads, and so all that a calculator takes inline.
EXCHANGER_FIELDS: Final[tuple[Field, ...]] = (
    APPLICATION,
    *DATASHEET_FIELDS,
    *DESIGN_PRESSURE_FIELDS,
    *FLUID_FIELDS,
    ARRANGEMENT,
    *HEATING_FIELDS,
    *GEOMETRY_FIELDS,
)
