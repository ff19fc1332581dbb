"""Which rows and columns of a table are its ballots."""
