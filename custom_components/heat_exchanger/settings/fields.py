"""Every setting, by group. All are stored flat in the config entry's options."""

from typing import Final

from ..analysis.plant import Application
from ..analysis.readings import PORTS, Channel
from ..thermal.exchange import Arrangement
from ..thermal.exchanger import ExchangerType
from ..thermal.fluids import FluidKind
from ..thermal.fouling import DEPOSIT_CONDUCTIVITY
from .field import Choice, Field, Number, Switch, Text
from .geometry import GEOMETRY_FIELDS

METER_INPUTS: Final = (Channel.HOT_FLOW, Channel.COLD_FLOW, Channel.POWER, Channel.ENERGY)
PRIMARY_METERS: Final = (Channel.HOT_FLOW, Channel.POWER, Channel.ENERGY)
LOOP_INPUTS: Final = (Channel.CIRCULATION_TEMPERATURE, Channel.MAKE_UP_FLOW, Channel.CIRCULATION_FLOW)
PRESSURE_PAIRS: Final = (
    (Channel.HOT_INLET_PRESSURE, Channel.HOT_OUTLET_PRESSURE),
    (Channel.COLD_INLET_PRESSURE, Channel.COLD_OUTLET_PRESSURE),
)
PRESSURE_INPUTS: Final = (Channel.HOT_PRESSURE_DROP, Channel.COLD_PRESSURE_DROP, *PRESSURE_PAIRS[0], *PRESSURE_PAIRS[1])
# The inputs that deliver readings. Each is stored under its channel's value.
INPUT_CHANNELS: Final = (
    *PORTS,
    *METER_INPUTS,
    Channel.OUTDOOR,
    Channel.RUNNING,
    *PRESSURE_INPUTS,
    *LOOP_INPUTS,
    Channel.UNITS_IN_SERVICE,
    Channel.SUPPLY_SETPOINT,
)
WEATHER: Final = "weather"
# Every setting that holds an entity id. That of the units in service may hold a list of them.
INPUT_KEYS: Final = (*(channel.value for channel in INPUT_CHANNELS), WEATHER)


def unit_key(channel: Channel) -> str:
    """Name the setting that holds the unit of a source which states none."""
    return f"{channel}_unit"


APPLICATION: Final = Choice("application", tuple(map(str, Application)), Application.HEATING.value)
CONSTANT_COLD_FLOW: Final = Switch("constant_cold_flow")
CIRCULATION: Final = Switch("circulation", default=True)
SHARED_METER: Final = Switch("shared_meter")
PARALLEL_UNITS: Final = Number("parallel_units", None, 1, 12, 1, whole=True)
CLEAN_START: Final = "clean"
INITIAL_STATE: Final = Choice("initial_state", ("unknown", CLEAN_START), "unknown")
PUBLISHED_METHOD: Final = "phi"
METHOD: Final = Choice("method", ("auto", PUBLISHED_METHOD), "auto")

HEAT_UNIT: Final = Choice("heat_unit", ("auto", "kw", "gcal"), "auto")
SITE: Final = Text("site")
ORGANISATION: Final = Text("organisation")
MODEL: Final = Text("model")
SERIAL_NUMBER: Final = Text("serial_number")
DOCUMENT_FIELDS: Final[tuple[Field, ...]] = (HEAT_UNIT, SITE, ORGANISATION, MODEL, SERIAL_NUMBER)

EXCHANGER_TYPE: Final = Choice("exchanger_type", tuple(map(str, ExchangerType)), ExchangerType.PLATE.value)
DESIGN_PORTS: Final = tuple(Number(f"design_{port}", "°C", -40, 250) for port in PORTS)
DESIGN_POWER: Final = Number("design_power", "kW", 0.1, 500_000)
AREA: Final = Number("area", "m²", 0.01, 10_000)
DESIGN_K: Final = Number("design_k", "W/(m²·K)", 20, 20_000)
DESIGN_FOULING: Final = Number("design_fouling", "m²·K/kW", 0, 5)
DESIGN_MARGIN: Final = Number("design_margin", "%", 0, 500)
DESIGN_CLEAN_K: Final = Number("design_clean_k", "W/(m²·K)", 20, 20_000)
# Three ways to state one reserve.
RESERVE_FIELDS: Final = (DESIGN_CLEAN_K, DESIGN_MARGIN, DESIGN_FOULING)
DESIGN_FLOWS: Final = tuple(Number(f"design_{side}_flow", "t/h", 0.001, 1_000_000) for side in ("hot", "cold"))
# The units in which the sheet prints its figures: see `printed`.
DESIGN_POWER_UNIT: Final = Choice("design_power_unit", ("kw", "gcal_h", "kcal_h"), "kw")
DESIGN_K_UNIT: Final = Choice("design_k_unit", ("w_m2_k", "kcal_m2_h_k"), "w_m2_k")
DESIGN_PRESSURE_UNIT: Final = Choice("design_pressure_unit", ("kpa", "m_wc", "bar"), "kpa")
DATASHEET_FIELDS: Final[tuple[Field, ...]] = (
    EXCHANGER_TYPE,
    *DESIGN_PORTS,
    DESIGN_POWER,
    DESIGN_POWER_UNIT,
    DESIGN_K,
    DESIGN_CLEAN_K,
    DESIGN_K_UNIT,
    DESIGN_MARGIN,
    DESIGN_FOULING,
    AREA,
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

# All that describes the exchanger itself, and so all that a calculator takes inline.
EXCHANGER_FIELDS: Final[tuple[Field, ...]] = (
    APPLICATION,
    *DATASHEET_FIELDS,
    *DESIGN_FLOWS,
    *DESIGN_PRESSURE_FIELDS,
    DESIGN_PRESSURE_UNIT,
    *FLUID_FIELDS,
    ARRANGEMENT,
    *HEATING_FIELDS,
    *GEOMETRY_FIELDS,
)
