"""Reading ballots from the files that people really have."""
