"""The full trip schedule of the 21,690 ft example."""

from collections.abc import Iterator

from bench.harness import API_WELL, Figure, against_hydraulics


def measure() -> Iterator[Figure]:
    yield against_hydraulics("trip schedule", 2, "surge", API_WELL)
    yield against_hydraulics("trip schedule, open pipe", 2, "surge", API_WELL, "--pipe", "open")
