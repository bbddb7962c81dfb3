"""The dimensions that users may enter, and the geometry that they describe."""

from collections.abc import Callable, Mapping
from math import hypot, pi, sqrt
from typing import Any, Final

from ..thermal.correlations import area_enlargement
from ..thermal.geometry import ChevronPack, Coil, Geometry, MeasuredPack, SectionalHeater, Side
from ..thermal.problem import InputError
from .field import Choice, Field, Number, Switch

_STAINLESS_STEEL: Final = 16.0  # W/(m·K)
_BRASS: Final = 105.0
_USUAL_PLATE_THICKNESS: Final = 0.5e-3
_USUAL_ASPECT: Final = 0.6
_USUAL_STEAM_COEFFICIENT: Final = 10_000.0
# The chevron law's constants change sign a little beyond this.
_LARGEST_ASPECT: Final = 2.0

# In users' units. Whatever a user enters beside a model takes the place of its value here.
PLATE_MODELS: Final[Mapping[str, Mapping[str, float]]] = {
    # Recovered from the printout in Andreev's paper.
    "rs_0_5r": {
        "plate_area": 0.5,
        "nusselt_factor": 0.135,
        "nusselt_exponent": 0.73,
        "equivalent_diameter": 9.6,
        "channel_area": 0.003,
        "friction_length": 18.7,
        "wall_thickness": 1,
        "nozzle_diameter": 200,
    },
}

PLATES: Final = Number("plates", None, 2, 2000, whole=True)
PLATE_MODEL: Final = Choice("plate_model", tuple(PLATE_MODELS))
PLATE_SIZE_FIELDS: Final[tuple[Field, ...]] = (
    Number("plate_area", "m²", 0.001, 10),
    Number("wall_thickness", "mm", 0.1, 10),
)
PACK_FIELDS: Final = (PLATE_MODEL, PLATES, *PLATE_SIZE_FIELDS)
CHEVRON_FIELDS: Final[tuple[Field, ...]] = (
    Number("chevron_angle", "°", 5, 80),
    Number("channel_gap", "mm", 0.5, 20),
    Number("corrugation_pitch", "mm", 1, 100),
    Number("plate_width", "mm", 20, 3000),
    Number("plate_length", "mm", 50, 6000),
    Number("plate_diameter", "mm", 50, 3000),
)
PLATE_CONSTANT_FIELDS: Final[tuple[Field, ...]] = (
    Number("nusselt_factor", None, 0.005, 2),
    Number("nusselt_exponent", None, 0.3, 0.95),
    Number("equivalent_diameter", "mm", 1, 50),
    Number("channel_area", "m²", 0.00001, 0.1),
    Number("friction_length", "m", 0.1, 1000),
)
TUBE_FIELDS: Final[tuple[Field, ...]] = (
    Number("tube_inner_diameter", "mm", 1, 200),
    Number("tube_outer_diameter", "mm", 1, 220),
    Number("shell_diameter", "mm", 10, 5000),
    Choice("tube_side", tuple(side.value for side in Side)),
)
SECTION_FIELDS: Final[tuple[Field, ...]] = (
    Number("sections", None, 1, 100, whole=True),
    Number("section_length", "m", 0.2, 12),
    Number("tubes", None, 1, 10_000, whole=True),
    Number("shell_loss_factor", None, 0.01, 100),
)
COIL_FIELDS: Final[tuple[Field, ...]] = (
    Number("coil_turns", None, 1, 1000),
    Number("coil_diameter", "mm", 10, 5000),
    Number("coil_pitch", "mm", 1, 1000),
    Number("core_diameter", "mm", 0, 5000),
    Switch("hot_steam"),
    Number("steam_coefficient", "W/(m²·K)", 100, 50_000),
)
PASS_FIELDS: Final[tuple[Field, ...]] = (
    Number("hot_passes", None, 1, 12, whole=True),
    Number("cold_passes", None, 1, 12, whole=True),
)
BODY_FIELDS: Final[tuple[Field, ...]] = (
    Number("wall_conductivity", "W/(m·K)", 0.1, 450),
    Number("nozzle_diameter", "mm", 3, 1000),
)
_PLATE_FIELDS: Final = PACK_FIELDS + CHEVRON_FIELDS + PLATE_CONSTANT_FIELDS
GEOMETRY_FIELDS: Final = (
    PACK_FIELDS
    + PASS_FIELDS
    + CHEVRON_FIELDS
    + PLATE_CONSTANT_FIELDS
    + TUBE_FIELDS
    + SECTION_FIELDS
    + COIL_FIELDS
    + BODY_FIELDS
)
_MILLIMETRES: Final = {field.key for field in GEOMETRY_FIELDS if isinstance(field, Number) and field.unit == "mm"}

type _Dimensions = Mapping[str, Any]


def build_geometry(settings: Mapping[str, Any]) -> Geometry | None:
    """Return the geometry, or None if no dimension is given. The dimensions given decide its type."""
    given = {key: value for key, value in settings.items() if value is not None and value is not False}
    given = {**PLATE_MODELS.get(given.get("plate_model", ""), {}), **given}
    sizes = {key: value / 1000 if key in _MILLIMETRES else value for key, value in given.items()}
    families: tuple[tuple[tuple[Field, ...], Callable[[_Dimensions], Geometry]], ...] = (
        (_PLATE_FIELDS, _pack),
        (SECTION_FIELDS, _sectional_heater),
        (COIL_FIELDS, _coil),
    )
    found = [(keys[0], build) for fields, build in families if (keys := _present(sizes, fields))]
    if len(found) > 1:
        raise InputError("geometry_mixed", first=found[0][0], second=found[1][0])
    if _present(sizes, _PLATE_FIELDS) == [PLATES.key]:
        return None  # a nameplate's count, which describes no channel
    if found:
        return found[0][1](sizes)
    if _present(sizes, TUBE_FIELDS):
        return _coil(sizes) if sizes.get("exchanger_type") == "coil" else _sectional_heater(sizes)
    return None


def _present(sizes: _Dimensions, fields: tuple[Field, ...]) -> list[str]:
    return [field.key for field in fields if field.key in sizes]


def _require(sizes: _Dimensions, *keys: str) -> list[float]:
    if missing := [key for key in keys if key not in sizes]:
        raise InputError("geometry_incomplete", missing=", ".join(missing))
    return [float(sizes[key]) for key in keys]


def _body(sizes: _Dimensions, area: float, wall_thickness: float, wall_conductivity: float) -> dict[str, Any]:
    """Return what every geometry takes. A stated area wins over the one that the dimensions give."""
    return {
        "area": sizes.get("area", area),
        "wall_thickness": wall_thickness,
        "wall_conductivity": sizes.get("wall_conductivity", wall_conductivity),
        "nozzle_diameter": sizes.get("nozzle_diameter"),
    }


def _passes(sizes: _Dimensions) -> dict[str, Any]:
    return {field.key: int(sizes.get(field.key, 1)) for field in PASS_FIELDS}


def _pack(sizes: _Dimensions) -> Geometry:
    (plates,) = _require(sizes, "plates")
    if 2 * (passes := max(_passes(sizes).values())) > plates:
        raise InputError("too_many_passes", passes=passes, plates=int(plates))
    if "area" in sizes:
        sizes = {**sizes, "plate_area": sizes["area"] / plates}
    return _measured_pack(sizes) if _present(sizes, PLATE_CONSTANT_FIELDS) else _chevron_pack(sizes)


def _pack_body(sizes: _Dimensions, plate_area: float) -> dict[str, Any]:
    thickness = sizes.get("wall_thickness", _USUAL_PLATE_THICKNESS)
    body = _body(sizes, sizes["plates"] * plate_area, thickness, _STAINLESS_STEEL)
    return body | _passes(sizes) | {"plates": int(sizes["plates"])}


def _measured_pack(sizes: _Dimensions) -> MeasuredPack:
    factor, exponent, diameter, channel_area, plate_area = _require(
        sizes, "nusselt_factor", "nusselt_exponent", "equivalent_diameter", "channel_area", "plate_area"
    )
    return MeasuredPack(
        nusselt_factor=factor,
        nusselt_exponent=exponent,
        equivalent_diameter=diameter,
        channel_area=channel_area,
        friction_length=sizes.get("friction_length"),
        **_pack_body(sizes, plate_area),
    )


def _chevron_pack(sizes: _Dimensions) -> ChevronPack:
    angle, gap = _require(sizes, "chevron_angle", "channel_gap")
    aspect = 2 * gap / sizes["corrugation_pitch"] if "corrugation_pitch" in sizes else _USUAL_ASPECT
    if aspect > _LARGEST_ASPECT:
        raise InputError("corrugation_too_steep")
    enlargement = area_enlargement(aspect)
    width, length = _plate_outline(sizes, enlargement)
    body = _pack_body(sizes, sizes.get("plate_area", width * length * enlargement))
    return ChevronPack(angle=angle, gap=gap, aspect=aspect, width=width, length=length, **body)


def _plate_outline(sizes: _Dimensions, enlargement: float) -> tuple[float, float]:
    """Return the width and length of the corrugated field. A round plate counts as the square of its area."""
    if "plate_diameter" in sizes:
        edge = sizes["plate_diameter"] * sqrt(pi) / 2
        return edge, edge
    if "plate_area" in sizes:
        projection = sizes["plate_area"] / enlargement
        if "plate_width" in sizes:
            return sizes["plate_width"], sizes.get("plate_length", projection / sizes["plate_width"])
        if "plate_length" in sizes:
            return projection / sizes["plate_length"], sizes["plate_length"]
        if sizes.get("exchanger_type") == "shell_and_plate":
            return sqrt(projection), sqrt(projection)
    width, length = _require(sizes, "plate_width", "plate_length")
    return width, length


def _tube_wall(inner: float, outer: float) -> float:
    if inner >= outer:
        raise InputError("tube_without_wall")
    return (outer - inner) / 2


def _sectional_heater(sizes: _Dimensions) -> SectionalHeater:
    sections, length, tubes, inner, outer, shell = _require(
        sizes, "sections", "section_length", "tubes", "tube_inner_diameter", "tube_outer_diameter", "shell_diameter"
    )
    if tubes * outer**2 >= shell**2:
        raise InputError("tubes_do_not_fit")
    area = pi * (inner + outer) / 2 * tubes * length * sections
    return SectionalHeater(
        sections=int(sections),
        section_length=length,
        tubes=int(tubes),
        tube_inner_diameter=inner,
        tube_outer_diameter=outer,
        shell_diameter=shell,
        tube_side=Side(sizes.get("tube_side", Side.COLD)),
        shell_loss_factor=sizes.get("shell_loss_factor"),
        **_passes(sizes),
        **_body(sizes, area, _tube_wall(inner, outer), _BRASS),
    )


def _coil(sizes: _Dimensions) -> Coil:
    turns, diameter, inner, outer, shell = _require(
        sizes, "coil_turns", "coil_diameter", "tube_inner_diameter", "tube_outer_diameter", "shell_diameter"
    )
    core = sizes.get("core_diameter", 0.0)
    if not core < diameter - outer < diameter + outer < shell:
        raise InputError("coil_does_not_fit")
    length = turns * hypot(pi * diameter, sizes.get("coil_pitch", outer))
    return Coil(
        tube_length=length,
        coil_diameter=diameter,
        tube_inner_diameter=inner,
        tube_outer_diameter=outer,
        shell_diameter=shell,
        core_diameter=core,
        tube_side=Side(sizes.get("tube_side", Side.HOT)),
        steam_coefficient=sizes.get("steam_coefficient", _USUAL_STEAM_COEFFICIENT) if "hot_steam" in sizes else None,
        **_body(sizes, pi * outer * length, _tube_wall(inner, outer), _STAINLESS_STEEL),
    )
