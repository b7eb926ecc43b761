"""Real stocks, printed figures with their sources, and the reader of length files."""
