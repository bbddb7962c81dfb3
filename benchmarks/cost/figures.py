"""A measured figure and its target."""

from typing import NamedTuple


class Figure(NamedTuple):
    """One line of the result."""

    name: str
    value: float
    unit: str = ""
    limit: float | None = None

    @property
    def holds(self) -> bool:
        """Tell whether the figure is within its target, if it has one."""
        return self.limit is None or self.value <= self.limit

    def __str__(self) -> str:
        value = f"{self.value:,.0f}" if abs(self.value) >= 100 else f"{self.value:.3g}"
        target = "" if self.limit is None else f"at most {self.limit:g}: {'holds' if self.holds else 'MISSED'}"
        return f"  {self.name:<72}{value:>9} {self.unit:<4}{target}".rstrip()
