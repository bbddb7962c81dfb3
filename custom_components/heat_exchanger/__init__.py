"""Heat Exchanger Monitor."""
