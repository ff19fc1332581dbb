"""The proof and mechanism data types, and the reader of their JSON."""
