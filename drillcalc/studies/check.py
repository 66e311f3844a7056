"""Wells against their limits, one or many."""

import gc
import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain
from pathlib import Path
from time import monotonic
from typing import Annotated, Any, Literal

from drillcalc.limits.audit import audit
from drillcalc.limits.findings import Findings, Unchecked, Verdict
from drillcalc.limits.limit import Limit
from drillcalc.messages import Assumption, Caution, Message
from drillcalc.results import INTERNAL, Depth, Result, record
from drillcalc.units import System
from drillcalc.well.errors import InputError, Place, Problem
from drillcalc.well.load import build_well, read_source
from drillcalc.well.models.well import Well

_WORTH_SHARING = 100  # files; fewer are done before other processes have started
_FEWEST_TASKS = 24  # so that the workers end close together
_MOST_FILES_PER_TASK = 50
_BURST = 0.05  # s


@dataclass(frozen=True, slots=True)
class Finding:
    """A broken limit (`fail`), a marginal one or another `warning`, or an `error` in the file.

    `value` and `limit` are of the quantity named, and `depth` is a measured depth.
    """

    severity: Literal["fail", "warning", "error"]
    name: str
    message: Message | str
    quantity: str | None = None
    value: Annotated[float, "quantity"] | None = None
    limit: Annotated[float, "quantity"] | None = None
    depth: Depth | None = None


@dataclass(frozen=True, slots=True)
class WellCheck:
    """One well's findings. `status` decides the exit code, and `verdict` says what was found.

    `passed` names the limits that were checked and are not broken. A file with an error has no
    limit checked.
    """

    path: str
    name: str
    status: Literal["pass", "fail", "error"]
    findings: tuple[Finding, ...]
    unchecked: tuple[Unchecked, ...] = ()
    passed: tuple[str, ...] = ()
    calibrated: bool = False
    system: Annotated[System | None, INTERNAL] = None
    tables: Annotated[tuple[Path, ...], INTERNAL] = ()
    verdict: Verdict = "unchecked"


@record(kw_only=True)
class Checks(Result):
    """The verdicts on several files."""

    strict: bool
    files: tuple[WellCheck, ...]

    @property
    def system(self) -> System:
        """The unit system that the files share, or else field units."""
        systems = {file.system for file in self.files if file.system}
        return systems.pop() if len(systems) == 1 else "field"

    def count(self, status: str) -> int:
        return sum(file.status == status for file in self.files)


def check(well: Well, *, strict: bool = False) -> WellCheck:
    """Test a well against every limit that it has the data for.

    With `strict`, a warning fails it too. Returns the verdict, a finding for each broken limit
    and each warning, and the names of the limits that passed or could not be checked.
    """
    return as_checked(well, audit(well), strict=strict)


def as_checked(well: Well, found: Findings, *, strict: bool = False) -> WellCheck:
    """The result of `check`, for a caller that has `found` the well's audit already."""
    cautions: list[Message] = [note for note in found.notes if isinstance(note, Caution)]
    if found.verdict == "unchecked":
        cautions.append(Caution("No limit could be checked."))
    distinct = {str(caution): caution for caution in cautions}.values()
    findings = (
        *(_breach(limit) for limit in (*found.broken, *found.marginal)),
        *(Finding("warning", "warning", caution) for caution in distinct),
    )
    return WellCheck(
        path=well.source.name,
        name=well.name,
        status="fail" if found.broken or (strict and findings) else "pass",
        verdict=found.verdict,
        findings=findings,
        unchecked=found.unchecked,
        passed=tuple(name for name in found.named("good", "marginal") if name not in found.lacking),
        calibrated=well.given("calibration"),
        system=well.units,
        tables=tuple(well.source.tables),
    )


def _breach(limit: Limit) -> Finding:
    return Finding(
        severity="warning" if limit.advisory else "fail",
        name=limit.name,
        message=limit.breach(),
        quantity=limit.quantity,
        value=float(limit.value),
        limit=float(limit.allowed),
        depth=None if limit.md is None else float(limit.md),
    )


def _attempt(step: Callable[[Any], object], subject: object, path: Path) -> Any:
    """What `step` makes of `subject`, or else the error in its file, which never stops the rest."""
    if isinstance(subject, WellCheck):
        return subject
    try:
        return step(subject)
    except InputError as error:
        problems = error.problems
    except Exception as error:
        if os.environ.get("DRILLCALC_DEBUG"):
            raise
        cause = f"drillcalc itself failed ({type(error).__name__}: {error})"
        problems = (Problem(Place(str(path)), cause, "please report this with the file"),)
    findings = tuple(Finding("error", each.place.key or "file", str(each)) for each in problems)
    return WellCheck(str(path), "", "error", findings)


def _in_bursts(items: Iterable[object]) -> Iterator[object]:
    """The same items, made ahead in short runs, so that the code for them stays in the CPU's cache.

    A run is limited by time and not by count, so that few large wells are in memory at once.
    """
    burst, end = [], monotonic() + _BURST
    for item in items:
        burst.append(item)
        if monotonic() > end:
            yield from burst
            burst, end = [], monotonic() + _BURST
    yield from burst


def _check_each(
    paths: Sequence[Path], settings: Sequence[str], strict: bool
) -> Iterator[WellCheck]:
    done: Iterator[Any] = iter(paths)
    for step in read_source, partial(build_well, settings=settings), partial(check, strict=strict):
        done = map(partial(_attempt, step), _in_bursts(done), paths)
    return done


def _check_task(paths: Sequence[Path], settings: Sequence[str], strict: bool) -> list[WellCheck]:
    return list(_check_each(paths, settings, strict))


def check_files(
    paths: Sequence[Path], settings: Sequence[str] = (), *, strict: bool = False
) -> Iterator[WellCheck]:
    """Each file's verdict, in order. Many files are shared among the processor's cores."""
    cores = (
        len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    )
    if len(paths) < _WORTH_SHARING or cores == 1:
        yield from _check_each(paths, settings, strict)
        return
    from concurrent.futures import ProcessPoolExecutor

    task = partial(_check_task, settings=settings, strict=strict)
    size = min(len(paths) // _FEWEST_TASKS, _MOST_FILES_PER_TASK)
    yield from task(paths[:1])  # builds the models once, for forked workers to inherit
    gc.freeze()  # so that no worker's collector walks, and so copies, what it inherits
    pool = ProcessPoolExecutor(min(cores, 4))
    try:
        shares = (paths[start : start + size] for start in range(1, len(paths), size))
        yield from chain.from_iterable(pool.map(task, shares))
    finally:
        pool.shutdown(cancel_futures=True)
        gc.unfreeze()


def gather(files: Iterable[WellCheck], *, strict: bool = False) -> Checks:
    """The verdicts as one result."""
    files = tuple(files)
    calibrated = sum(file.calibrated for file in files)
    notes = [Assumption("Calibration is applied in {} of the files.", calibrated)] * bool(
        calibrated
    )
    return Checks(strict=strict, files=files, notes=tuple(notes))
