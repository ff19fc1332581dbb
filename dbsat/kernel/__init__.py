"""All that a referee must trust: settings, the axioms' definitions, certificates and their checker."""
