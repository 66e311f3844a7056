"""The description of a well: models, readers and located errors."""
