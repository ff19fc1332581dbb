"""One layout of a certificate, written as text, Markdown, LaTeX, HTML, PDF or DOT."""
