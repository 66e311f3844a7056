"""The cost of the exact solution, and of running every method."""

from collections.abc import Iterator

from bench.harness import API_WELL, Figure, against_hydraulics


def measure() -> Iterator[Figure]:
    yield against_hydraulics("hydraulics by exact", 3, "hydraulics", API_WELL, "--method", "exact")
    yield against_hydraulics("compare", 3, "compare", API_WELL)
