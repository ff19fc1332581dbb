"""The claims of Schmidt-Kraepelin, Suksompong and Utke (IJCAI 2025), each recomputed."""
