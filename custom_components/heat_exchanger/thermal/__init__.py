"""Physics of heat exchangers, in SI units and °C. No state, no clock."""
