"""A cache for parsed cells."""

from collections.abc import Callable

_CAPACITY = 20_000
_LONGEST = 40  # characters; longer cells are notes, which would only fill the memory


class Memo[T](dict[str, T]):
    """Parses each distinct cell once. A log repeats its values, so most cells cost one look-up in C."""

    def __init__(self, parse: Callable[[str], T]) -> None:
        """Start empty."""
        super().__init__()
        self._parse = parse

    def __missing__(self, cell: str) -> T:
        """Parse a cell that is new."""
        if len(cell) > _LONGEST:
            return self._parse(cell)
        if len(self) >= _CAPACITY:
            self.clear()
        self[cell] = value = self._parse(cell)
        return value
