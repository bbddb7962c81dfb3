"""The daily table, the cleanings in it, and the baseline."""
