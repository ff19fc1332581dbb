"""The minimal impossible and the maximal possible sets of axioms."""
