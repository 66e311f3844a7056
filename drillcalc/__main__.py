"""The process that `drillcalc` and `python -m drillcalc` start."""

import atexit
import gc
import os
import signal
import sys
from types import FrameType, ModuleType

INTERRUPTED = 130  # 128 + SIGINT, as shells report it


def _interrupt(number: int, frame: FrameType | None) -> None:
    """End quietly on Ctrl-C, tidying up on the way unless a module is being imported.

    An import may turn any exception into an error of its own, and a finalizer may swallow it.
    """
    while frame:
        if frame.f_code.co_filename.startswith("<frozen importlib"):
            os._exit(INTERRUPTED)
        frame = frame.f_back
    sys.unraisablehook = lambda _: os._exit(INTERRUPTED)
    sys.exit(INTERRUPTED)


def _without_pydantic_plugins() -> None:
    """pydantic's own switch skips its scan of every package, but still imports the scanner.

    Were that module renamed, this would do nothing, and the switch would still hold.
    """
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    loader = ModuleType("pydantic.plugin._loader")
    vars(loader)["get_plugins"] = tuple
    sys.modules.setdefault(loader.__name__, loader)


def start() -> None:
    """Trim what a short run spends on nothing, then run the command."""
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, _interrupt)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the arrays are too small for threads
    _without_pydantic_plugins()
    gc.set_threshold(300_000)  # importing makes many objects and no garbage
    from drillcalc.cli.app import main
    from drillcalc.cli.streams import guarded_streams

    try:
        with guarded_streams():
            main()
    finally:
        gc.freeze()  # nor is there any point in collecting on the way out


def start_and_end() -> None:
    """`start` for the installed command, which has the process to itself.

    It ends after the exit handlers, and does not free each module: that is a twentieth of a run.
    """
    status: object = None

    def end() -> None:
        if isinstance(status, int):
            sys.stderr.flush()
            os._exit(status)

    atexit.register(end)  # the first that is registered runs last
    try:
        start()
    except SystemExit as stop:
        status = stop.code
        raise


if __name__ == "__main__":
    start()
