"""What fouling costs, and whether a treatment slows it."""
