"""Proofs that end in clauses, where tables would be too long."""
