"""Replays a certificate against the definitions, with no encoder and no search."""
