"""What the entities show, and which of them the settings support."""
