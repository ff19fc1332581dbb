"""A table proof in the layout of the paper's appendix."""
