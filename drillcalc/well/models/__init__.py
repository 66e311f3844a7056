"""The blocks of a well file, as frozen pydantic models in SI."""
