"""A theorem for many sizes: its statement, and its reductions as lemmas."""
