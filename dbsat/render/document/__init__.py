"""What every writer is given: blocks of text, with marks for formulas and references."""
