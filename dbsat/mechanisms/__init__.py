"""The paper's mechanisms, in exact arithmetic."""
