"""Testing a given mechanism against axioms."""
