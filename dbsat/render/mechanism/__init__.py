"""A found mechanism for a reader."""
