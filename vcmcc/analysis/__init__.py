"""Checks and yardsticks for the algorithm: the explicit dual, LPs, the optimum, other methods."""
