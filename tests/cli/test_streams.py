"""Where output goes: never over an input, and without a traceback when it cannot be written."""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from tests.wells import PLAIN, ROOT, WELLS

CASE = ROOT / "tests/cases/files/check-overwrites-survey"
INSTALLED = "from drillcalc.__main__ import start_and_end; start_and_end()"
COMMAND = [sys.executable, "-c", INSTALLED]
BROKEN = ["check", str(WELLS / "land.yaml"), "--set", "pumps.max_pressure=500"]
posix = pytest.mark.skipif(sys.platform != "linux", reason="needs signals and /dev/full")


def process(arguments, **streams):
    return subprocess.run([*COMMAND, *arguments], cwd=ROOT, text=True, check=False, **streams)


@pytest.mark.parametrize("form", ["csv", "junit"])
@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("", ""),
        ("units: field", "units: imperial"),
        ("hole:", "hole: ["),
        ("survey: survey.csv", "surveys: './survey.csv'  # as drilled"),
        ("survey: survey.csv", "survey survey.csv"),
        ("survey: survey.csv", "survey:\n  survey.csv"),
        ("survey: survey.csv", "gas: {rheogram: survey.csv, rate: 3}"),
    ],
)
def test_a_file_named_by_a_well_that_failed_is_kept(run, form, old, new):
    shutil.copy(CASE / "survey.csv", ".")
    Path("well.yaml").write_text((CASE / "well.yaml").read_text().replace(old, new))
    result = run("check", "well.yaml", "--format", form, "--output", "survey.csv")
    assert result.code == 2
    assert "survey.csv: is an input" in result.err
    assert Path("survey.csv").read_bytes() == (CASE / "survey.csv").read_bytes()


def test_a_what_if_names_an_input_too_and_other_files_are_written(run):
    Path("well.yaml").write_text("hole: [\n# see out.csv")
    for name in ("my survey, 2.csv", "out.csv"):
        Path(name).write_text("old")
        run("check", "--set", "survey=my survey, 2.csv", "--output", name)
    assert Path("my survey, 2.csv").read_text() == "old"
    assert "ERROR" in Path("out.csv").read_text()


def test_a_read_only_file_is_kept_even_by_an_administrator(run):
    Path("well.yaml").write_text(PLAIN)
    Path("out.txt").write_text("signed off")
    Path("out.txt").chmod(0o444)
    result = run("hydraulics", "--output", "out.txt", "--plot", "out.png")
    assert (result.code, Path("out.txt").read_text()) == (2, "signed off")
    assert "is read-only" in result.err
    assert not Path("out.png").exists()


@pytest.mark.parametrize(
    ("arguments", "code"), [(["schema"], 0), (BROKEN, 1), (["check", "missing.yaml"], 2)]
)
def test_the_installed_command_ends_as_the_module_does(arguments, code):
    installed = process(arguments, capture_output=True)
    command = [sys.executable, "-m", "drillcalc", *arguments]
    module = subprocess.run(command, cwd=ROOT, text=True, check=False, capture_output=True)
    assert (installed.returncode, module.returncode) == (code, code)
    assert (installed.stdout, installed.stderr) == (module.stdout, module.stderr)


def test_a_library_still_cleans_up_at_the_end(tmp_path):
    """With no folder for its settings, matplotlib makes one that only an exit handler removes."""
    blocked, temporary = tmp_path / "a file", tmp_path / "temporary"
    blocked.touch()
    temporary.mkdir()
    names = {"MPLCONFIGDIR": str(blocked / "settings"), "TMPDIR": str(temporary)}
    arguments = ["hydraulics", WELLS / "land.yaml", "--plot", tmp_path / "plot.svg"]
    result = process(arguments, env=os.environ | names, capture_output=True)
    assert (result.returncode, str(temporary) in result.stderr) == (0, True)
    assert list(temporary.iterdir()) == []


@posix
@pytest.mark.parametrize("arguments", [BROKEN, ["--help"], ["schema"]])
def test_a_closed_pipe_ends_the_run_quietly(arguments):
    reader, writer = os.pipe()
    os.close(reader)
    result = process(arguments, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (result.returncode, result.stderr) == (141, "")


@posix
def test_a_full_disk_is_named_and_is_no_broken_limit():
    with Path("/dev/full").open("w") as full:
        result = process([*BROKEN, "--format", "junit"], stdout=full, stderr=subprocess.PIPE)
        assert process(["check", "missing.yaml"], stdout=full, stderr=full).returncode == 2
    assert result.returncode == 2
    assert result.stderr.splitlines() == [
        "error: standard output: cannot be written: No space left on device",
        "  fix: make room on the disk, or write to another one",
    ]


@posix
def test_ctrl_c_while_modules_load_or_a_file_is_read(tmp_path):
    os.mkfifo(well := tmp_path / "well.yaml")
    for early in (True, False):
        running = subprocess.Popen(
            [sys.executable, "-X", "importtime", *COMMAND[1:], "check", well],
            cwd=ROOT,
            stderr=subprocess.PIPE,
            text=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        if early:
            next(line for line in running.stderr if "numpy" in line)
        with Path(os.devnull if early else well).open("w"):
            running.send_signal(signal.SIGINT)
            said = running.communicate(timeout=60)[1]
        assert running.returncode == 130
        assert "Traceback" not in said
        assert "error:" not in said
