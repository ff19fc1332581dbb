"""`prove`, `check` and their `Result`, which join the prover to the renderers."""
