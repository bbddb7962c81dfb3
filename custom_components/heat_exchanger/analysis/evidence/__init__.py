"""Which hours count, and at what flows."""
