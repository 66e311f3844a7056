"""The process that `drillcalc` and `python -m drillcalc` start."""

import gc
import os


def start() -> None:
    """Trim what a short run spends on nothing, then run the command."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the arrays are too small for threads
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # saves a scan of every package
    gc.set_threshold(300_000)  # importing makes many objects and no garbage
    from drillcalc.cli.app import main

    try:
        main()
    finally:
        gc.freeze()  # nor is there any point in collecting on the way out


if __name__ == "__main__":
    start()
