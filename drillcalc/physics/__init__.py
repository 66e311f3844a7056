"""Pure functions on numpy arrays, in SI."""
