"""The words for models, axioms, outcomes and theorems."""
