"""All the words for each axiom, one record each. The files mirror those of `kernel/axioms`."""
