"""WITSML 1.3.1 and 1.4.1 objects, turned into a well file for the user to finish."""
