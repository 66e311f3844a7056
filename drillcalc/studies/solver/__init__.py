"""The one solver: a well is cut into cells, and every study circulates through them."""
