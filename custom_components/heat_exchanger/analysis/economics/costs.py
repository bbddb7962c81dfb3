"""What fouling costs. Heat that is not transferred is not bought, so it is no cost."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Costs:
    """Prices; None where the user has given none."""

    cleaning: float | None = None
    pumping: float | None = None  # for a joule of hydraulic work
    return_penalty: float | None = None  # for a joule of heat and a kelvin of primary return
    penalty_free_return: float | None = None  # °C up to which the supplier charges nothing

    @property
    def prices_fouling(self) -> bool:
        """Tell whether running fouled has a price."""
        return self.pumping is not None or self.return_penalty is not None

    def of_pumping(self, work: float | None) -> float | None:
        """Return the cost of extra hydraulic work in J, if both it and its price are known."""
        return None if self.pumping is None or work is None else self.pumping * work

    def of_return(self, heat: float | None, excess: float | None, hot_outlet: float | None) -> float | None:
        """Return the penalty on `heat` J for the return temperature that fouling adds, if it can be told."""
        if self.return_penalty is None or heat is None or excess is None:
            return None
        if self.penalty_free_return is not None:
            if hot_outlet is None:
                return None
            over = hot_outlet - self.penalty_free_return
            excess = max(over, 0.0) - max(over - excess, 0.0)
        return self.return_penalty * heat * excess
