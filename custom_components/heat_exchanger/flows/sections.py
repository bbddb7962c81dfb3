"""Which settings each section of the forms holds, and when they apply."""

from collections.abc import Callable, Iterable, Mapping
from typing import Final

from ..analysis.plant import Application
from ..analysis.readings import Channel
from ..settings import fields, geometry
from ..settings.costs import COST_FIELDS
from ..settings.field import Field, Settings, Switch, value_of
from ..settings.scheme import Scheme, scheme_of
from ..thermal.exchanger import ExchangerType
from ..thermal.fluids import FluidKind
from ..thermal.problem import InputError

# A row is a field, or the key of an input.
type Row = Field | str
type Sections = Mapping[str, tuple[Row, ...]]

# These two are only asked. The switches are stored as the units in service.
UNIT_SWITCHES: Final = "unit_switches"
DIMENSIONS: Final = Switch("dimensions")

INPUT_SECTIONS: Final[Sections] = {
    "loop": fields.LOOP_INPUTS,
    "meters": (*fields.PRIMARY_METERS, fields.SHARED_METER, Channel.COLD_FLOW, fields.CONSTANT_COLD_FLOW),
    "parallel": (fields.PARALLEL_UNITS, Channel.UNITS_IN_SERVICE, UNIT_SWITCHES),
    "surroundings": (Channel.OUTDOOR, fields.WEATHER, Channel.SUPPLY_SETPOINT, Channel.RUNNING),
    "pressure": fields.PRESSURE_INPUTS,
}
_NETWORK: Final = (fields.NETWORK_SUPPLY, fields.NETWORK_FLOOR, fields.NETWORK_BREAK)
_PLATE: Final = (*geometry.PLATE_SIZE_FIELDS, *geometry.CHEVRON_FIELDS, *geometry.PLATE_CONSTANT_FIELDS)
_TUBES: Final = (*geometry.TUBE_FIELDS, *geometry.SECTION_FIELDS, *geometry.COIL_FIELDS)
# At most six apply at first, so that they fit a phone's screen: the dialog keeps its scroll position between forms.
DETAIL_SECTIONS: Final[Sections] = {
    "datasheet": (
        *fields.DATASHEET_FIELDS,
        geometry.PLATES,
        *fields.DESIGN_FLOWS,
        *fields.DESIGN_PRESSURE_FIELDS,
        fields.DESIGN_PRESSURE_UNIT,
    ),
    "heating": tuple(field for field in fields.HEATING_FIELDS if field not in _NETWORK),
    "network": _NETWORK,
    "limits": (*fields.LIMIT_FIELDS, fields.METHOD),
    "documents": (*fields.DOCUMENT_FIELDS, *COST_FIELDS),
    "probes": fields.PROBE_FIELDS,
    "construction": (
        fields.HOT_FLUID,
        fields.COLD_FLUID,
        fields.DEPOSIT_TYPE,
        *geometry.PASS_FIELDS,
        fields.ARRANGEMENT,
        geometry.PLATE_MODEL,
        DIMENSIONS,
    ),
    "glycol": (fields.HOT_GLYCOL_SHARE, fields.COLD_GLYCOL_SHARE),
    "plate_geometry": _PLATE,
    "tube_geometry": _TUBES,
    "body": geometry.BODY_FIELDS,
}
SECTIONS: Final[Sections] = {**INPUT_SECTIONS, **DETAIL_SECTIONS}
# These depend on each other.
_DESIGN_SECTIONS: Final = ("datasheet", "construction", "plate_geometry", "tube_geometry", "body")
# Each may be mended with a meter, or else at this input.
_LACKS_A_METER: Final = {
    "meter_or_return_missing": Channel.COLD_INLET,
    "loop_flows_missing": Channel.CIRCULATION_TEMPERATURE,
    "second_flow_missing": Channel.CIRCULATION_TEMPERATURE,
}
_TUBULAR: Final = (ExchangerType.SHELL_AND_TUBE, ExchangerType.COIL)


def key_of(row: Row) -> str:
    """Return the key under which a row is stored."""
    return str(row) if isinstance(row, str) else row.key


def is_set(settings: Settings, row: Row) -> bool:
    """Tell whether a row holds anything but its default."""
    return bool(settings.get(row)) if isinstance(row, str) else value_of(settings, row) != row.default


def _is_heating(settings: Settings) -> bool:
    return bool(value_of(settings, fields.APPLICATION) == Application.HEATING)


def _is_of(settings: Settings, *types: ExchangerType) -> bool:
    return value_of(settings, fields.EXCHANGER_TYPE) in types


def _wants_dimensions(settings: Settings) -> bool:
    """Tell whether they are asked for, given already, or the only way left to size a unit that has no papers."""
    if any(is_set(settings, row) for row in (DIMENSIONS, *_PLATE, *_TUBES)):
        return True
    papers: tuple[Row, ...] = (*fields.DESIGN_PORTS, fields.AREA, geometry.PLATE_MODEL)
    begun = is_set(settings, geometry.PLATES) or _is_of(settings, *_TUBULAR)
    return begun and not any(is_set(settings, row) for row in papers)


def _dimensions_of(*types: ExchangerType) -> Callable[[Settings], bool]:
    return lambda settings: _is_of(settings, *types) and _wants_dimensions(settings)


# A row that is not listed always applies; of two entries for one row, the later counts.
_CONDITIONS: Final[tuple[tuple[Iterable[Row], Callable[[Settings], bool]], ...]] = (
    (fields.LOOP_INPUTS, lambda s: scheme_of(s) in {Scheme.HOT_WATER_MIXED_LOOP, Scheme.HOT_WATER_LOOP_APART}),
    (fields.HEATING_FIELDS, _is_heating),
    (_NETWORK, lambda s: _is_heating(s) and is_set(s, fields.HOT_SUPPLY)),
    ((fields.PRESSURE_DROP_LIMIT,), lambda s: any(is_set(s, row) for row in fields.PRESSURE_INPUTS)),
    ((fields.PROBE_OFFSETS[2],), lambda s: is_set(s, Channel.COLD_INLET)),
    ((fields.HOT_GLYCOL_SHARE,), lambda s: value_of(s, fields.HOT_FLUID) != FluidKind.WATER),
    ((fields.COLD_GLYCOL_SHARE,), lambda s: value_of(s, fields.COLD_FLUID) != FluidKind.WATER),
    (_PLATE, _dimensions_of(ExchangerType.PLATE, ExchangerType.SHELL_AND_PLATE)),
    (geometry.TUBE_FIELDS, _dimensions_of(*_TUBULAR)),
    (geometry.SECTION_FIELDS, _dimensions_of(ExchangerType.SHELL_AND_TUBE)),
    (geometry.COIL_FIELDS, _dimensions_of(ExchangerType.COIL)),
    (geometry.BODY_FIELDS, _wants_dimensions),
)
_CONDITION_OF: Final = {row: condition for rows, condition in _CONDITIONS for row in rows}


def applicable(sections: Sections, settings: Settings, also: Iterable[str] = ()) -> Sections:
    """Keep the rows that apply, those with these keys, and any that holds a value, so that it can be cleared."""
    wanted = set(also)

    def shown(row: Row) -> bool:
        return (
            row not in _CONDITION_OF or key_of(row) in wanted or is_set(settings, row) or _CONDITION_OF[row](settings)
        )

    return filtered(sections, shown)


def filtered(sections: Sections, keep: Callable[[Row], bool]) -> Sections:
    """Return the sections with only some of their rows, and none that is left empty."""
    return {name: kept for name, rows in sections.items() if (kept := tuple(filter(keep, rows)))}


def keys_in(sections: Sections) -> set[str]:
    """Return the keys of all their rows."""
    return {key_of(row) for rows in sections.values() for row in rows}


def section_of(key: str) -> str | None:
    """Name the section that holds a setting."""
    return next((name for name, rows in SECTIONS.items() if key in map(key_of, rows)), None)


def quoted_keys(error: InputError) -> dict[str, list[str]]:
    """Return the settings that an error names, by placeholder."""
    quoted = {name: str(value).split(", ") for name, value in error.placeholders.items()}
    return {name: keys for name, keys in quoted.items() if all(map(section_of, keys))}


def inputs_at_fault(error: InputError, settings: Settings) -> set[str]:
    """Return the inputs and sections in which an error of the sensors' form can be mended."""
    field, entity = str(error.placeholders["field"]), error.placeholders.get("entity")
    keys = {field, *(key for key in fields.INPUT_KEYS if entity and settings.get(key) == entity)}
    if error.key in _LACKS_A_METER:
        keys |= {Channel.HOT_FLOW, _LACKS_A_METER[error.key]}
    return keys | set(filter(None, map(section_of, keys)))


def details_at_fault(error: InputError, settings: Settings) -> Sections:
    """Return the sections of the details in which an error can be mended, the likeliest first."""
    quoted = [key for keys in quoted_keys(error).values() for key in keys]
    named = [name for key in quoted if (name := section_of(key))]
    if not named or named[0] in _DESIGN_SECTIONS:
        named += _DESIGN_SECTIONS
    elif named[0] in {"network", "heating"}:
        named += ["heating", "network"]
    elif named[0] == "glycol":
        named.append("construction")
    shown = applicable(DETAIL_SECTIONS, settings, quoted)
    return {name: shown[name] for name in named if name in shown}
