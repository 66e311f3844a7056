"""The cost of `air`, with its table of rates against depth and ROP."""

from collections.abc import Iterator

from bench.harness import WELLS, Figure, against_hydraulics


def measure() -> Iterator[Figure]:
    yield against_hydraulics("air", 2, "air", WELLS / "air.yaml")
