"""Standard output and error, made safe for any console's code page."""

import codecs
import io
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from drillcalc.report.terminal import encodable, printable


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return encodable(error.object[error.start : error.end], "ascii"), error.end


def prepare_streams() -> None:
    """Have characters that the console lacks print as plain stand-ins."""
    codecs.register_error("drillcalc", _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="drillcalc")


def complain(text: str) -> None:
    """Write to standard error."""
    print(printable(text), file=sys.stderr)


@contextmanager
def progress(description: str) -> Iterator[Callable[[float], None]]:
    """A bar on standard error, if that is a terminal. Call what it gives with the share done."""
    if not sys.stderr.isatty():
        yield lambda share: None
        return
    from rich.console import Console
    from rich.progress import Progress

    # Redrawn by the caller's own updates: a refresh thread would not survive forking safely.
    with Progress(console=Console(stderr=True), transient=True, auto_refresh=False) as bar:
        task = bar.add_task(description, total=100)

        def show(share: float) -> None:
            if (percent := int(100 * share)) > bar.tasks[0].completed:
                bar.update(task, completed=percent, refresh=True)

        yield show
