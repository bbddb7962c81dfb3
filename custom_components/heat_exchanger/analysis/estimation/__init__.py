"""The model of the plant, the filter, and the events that it weighs."""
