"""What `air` and `check` need for a well drilled with gas."""
