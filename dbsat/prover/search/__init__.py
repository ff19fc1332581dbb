"""Deciding a problem: propagation, solver control, parts of the domain, cores and witnesses."""
