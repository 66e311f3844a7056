"""Results as tables, JSON, CSV, plots and HTML. Nothing is computed here."""
