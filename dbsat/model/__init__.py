"""Allocations, profiles, utility and the problem to be decided."""
