"""One election through one mechanism."""
