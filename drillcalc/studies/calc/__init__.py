"""The pressure-window and bit-run calculations. Each takes numbers in SI, and no well."""
