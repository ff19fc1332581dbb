"""The trusted part: replays a certificate against the axioms' definitions, with no encoder and no search."""
