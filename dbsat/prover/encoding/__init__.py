"""Axioms as arrays and as clauses."""
