"""Results as JSON and as words."""
