"""A certificate as JSON."""
