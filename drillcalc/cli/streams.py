"""Standard output and error, made safe for any console's code page."""

import codecs
import io
import sys

from drillcalc.report.terminal import encodable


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
    """Write to standard error, without any control characters that a user's file held."""
    print(
        "".join(each if each.isprintable() or each == "\n" else " " for each in text),
        file=sys.stderr,
    )
