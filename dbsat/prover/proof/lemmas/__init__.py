"""The search for lemmas, which symmetry lets a proof use many times."""
