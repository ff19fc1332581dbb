"""Each axiom as a plain predicate that reads like its definition."""
