"""The outcomes that the axioms leave to a profile."""
