"""Each axiom as a plain predicate that reads like its definition, and one registry of them."""
