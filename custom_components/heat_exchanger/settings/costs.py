"""The optional prices, in Home Assistant's currency."""

from collections.abc import Mapping
from typing import Any, Final

from ..analysis.economics.costs import Costs
from .field import Field, Number

_KWH: Final = 3.6e6
_MWH: Final = 3.6e9
_PUMP_EFFICIENCY: Final = 60

_PRICES: Final = (
    Number("cleaning_cost", None, 0, 1e9),
    Number("electricity_price", None, 0, 1e6),
    Number("return_temperature_penalty", None, 0, 1e6),
)
COST_FIELDS: Final[tuple[Field, ...]] = (
    *_PRICES,
    Number("penalty_free_return", "°C", 0, 150),
    Number("pump_efficiency", "%", 5, 100, default=_PUMP_EFFICIENCY),
)


def build_costs(settings: Mapping[str, Any]) -> Costs | None:
    """Return the prices in SI, or None if there is none."""
    if all(settings.get(price.key) is None for price in _PRICES):
        return None
    electricity, penalty = settings.get("electricity_price"), settings.get("return_temperature_penalty")
    efficiency = settings.get("pump_efficiency", _PUMP_EFFICIENCY) / 100
    return Costs(
        cleaning=settings.get("cleaning_cost"),
        pumping=None if electricity is None else electricity / _KWH / efficiency,
        return_penalty=None if penalty is None else penalty / _MWH,
        penalty_free_return=settings.get("penalty_free_return"),
    )
