"""A proof as the search holds it, and how one is derived within a pool of profiles."""
