"""The choice of units, for the cards."""

from ..coordinator import ExchangerCoordinator
from ..sources import stated_units


def shows_gcal(coordinator: ExchangerCoordinator) -> bool:
    """Tell whether heat and flow are to be shown in Gcal/h and t/h."""
    return stated_units.shows_gcal(coordinator.sources, coordinator.config_entry.options)
