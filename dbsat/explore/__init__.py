"""Questions that take many runs: conflicts, sweeps and audits."""
