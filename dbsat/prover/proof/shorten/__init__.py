"""Local search for a shorter draft."""
