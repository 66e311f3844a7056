"""The cost of a full downhole model: temperature, composition and an HTHP matrix."""

from collections.abc import Iterator

from bench.harness import WELLS, Figure, against_hydraulics


def measure() -> Iterator[Figure]:
    yield against_hydraulics("full downhole model", 3, "hydraulics", WELLS / "deepwater.yaml")
