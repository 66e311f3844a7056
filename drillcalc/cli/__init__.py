"""The commands: each loads its input, runs a study and renders the result."""
