"""From one size to many."""
