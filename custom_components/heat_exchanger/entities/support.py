"""Which results an exchanger's settings make possible."""

from ..analysis.plant import METERS
from ..analysis.readings import Channel
from ..coordinator import ExchangerCoordinator
from ..settings.fields import PRESSURE_INPUTS
from ..thermal.exchanger import ExchangerType


def _metered(coordinator: ExchangerCoordinator) -> bool:
    """Count the cold water's and the loop's meters together as one on the secondary side."""
    inputs = coordinator.plant.inputs
    return bool(inputs & METERS) or {Channel.MAKE_UP_FLOW, Channel.CIRCULATION_FLOW} <= inputs


def boundary(coordinator: ExchangerCoordinator) -> bool:
    """Require a heating curve."""
    return coordinator.plant.exchanger.heating is not None


def capacity(coordinator: ExchangerCoordinator) -> bool:
    """Require a boundary and a weather forecast."""
    return boundary(coordinator) and coordinator.weather.entity_id is not None


def setpoint(coordinator: ExchangerCoordinator) -> bool:
    """Require the controller's setpoint, or a heating curve and the outdoor temperature to read it at."""
    inputs = coordinator.plant.inputs
    return Channel.SUPPLY_SETPOINT in inputs or (boundary(coordinator) and Channel.OUTDOOR in inputs)


def duty(coordinator: ExchangerCoordinator) -> bool:
    """Require a meter, or a constant secondary flow whose size the datasheet gives."""
    plant = coordinator.plant
    return _metered(coordinator) or bool(plant.constant_cold_flow and plant.exchanger.design and plant.exchanger.power)


def absolute_k(coordinator: ExchangerCoordinator) -> bool:
    """Require the datasheet's k, or a meter and the area. A usual value for the type is no measurement."""
    exchanger = coordinator.plant.exchanger
    return not exchanger.clean_k_assumed or bool(_metered(coordinator) and exchanger.surface)


def load_correction(coordinator: ExchangerCoordinator) -> bool:
    """Rule out only the published method: four probes alone come to correct for load as they learn."""
    return not coordinator.plant.published_method


def heat_balance(coordinator: ExchangerCoordinator) -> bool:
    """Require the secondary flow and a meter on the primary side."""
    meters = coordinator.plant.inputs & METERS
    return Channel.COLD_FLOW in meters and len(meters) > 1


def pressure_drop(coordinator: ExchangerCoordinator) -> bool:
    """Require pressures."""
    return not coordinator.plant.inputs.isdisjoint(PRESSURE_INPUTS)


def gaskets(coordinator: ExchangerCoordinator) -> bool:
    """Only a plate pack has them."""
    return coordinator.plant.exchanger.type is ExchangerType.PLATE


def running_cost(coordinator: ExchangerCoordinator) -> bool:
    """Require a price for pumping or for a warm return."""
    return coordinator.costs is not None and coordinator.costs.prices_fouling


def cheapest_interval(coordinator: ExchangerCoordinator) -> bool:
    """Require the price of a cleaning as well."""
    return coordinator.costs is not None and coordinator.costs.prices_fouling and coordinator.costs.cleaning is not None
