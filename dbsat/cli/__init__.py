"""Options, printing and exit codes. Commands import their work only when they run."""
