"""Table proofs about sets. They are drafts like any other, but an argument also reads and says what a set meets."""
