"""Workers, limits, progress, files and optional packages."""
