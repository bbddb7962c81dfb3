"""What the calculators share: their inputs, the exchanger that they work on, and the form of their answers."""
