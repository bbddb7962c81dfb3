"""What follows from the estimate: the alarm, pressure drop, capacity and the forecast."""
