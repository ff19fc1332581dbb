"""Encoding, search and proof building, and one run of them. Nothing here is trusted."""
