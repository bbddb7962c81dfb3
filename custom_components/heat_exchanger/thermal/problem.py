"""The error for input that cannot be true or cannot be used."""


class InputError(ValueError):
    """Names a cause by key, so that the caller can say it in the user's language."""

    def __init__(self, key: str, **placeholders: object) -> None:
        """Keep the cause and the figures that its message quotes."""
        super().__init__(key, placeholders)
        self.key = key
        self.placeholders = placeholders
