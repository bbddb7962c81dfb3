"""From readings to a verdict, in SI units and °C. Time is an argument, in UTC seconds."""
