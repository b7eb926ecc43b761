"""Speed as ratios measured in one run, and memory. docs/performance.md has the method and the figures."""
