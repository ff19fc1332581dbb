"""A map of verdicts over sizes and sets of axioms."""
