"""Using the kernel's reductions: finding a refutable base, and taking its proof to larger sizes."""
