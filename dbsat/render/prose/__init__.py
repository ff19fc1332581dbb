"""A table proof as running text."""
