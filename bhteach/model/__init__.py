"""The mathematics: NumPy and SciPy only, with no plotting, files or widgets."""
