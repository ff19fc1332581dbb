"""The proof and mechanism data types, and their JSON."""
