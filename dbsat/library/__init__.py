"""What a user can name or write: synonyms, decorators, plug-ins and problem files."""
