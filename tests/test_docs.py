"""The docs describe today's product: their commands run, and their output and links are real."""

import inspect
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import drillcalc
from drillcalc.cli.app import COMMANDS
from scripts.validation_page import page
from tests.wells import ROOT, WELLS

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(path, language):
    return re.findall(rf"^```{language}\n(.*?)^```", path.read_text(encoding="utf-8"), re.M | re.S)


def commands(path):
    """Each command with its exit code, which is 0 unless its line says `# exits 1`."""
    text = "".join(blocks(path, "sh")).replace("\\\n", " ")
    return [
        (shlex.split(line, comments=True)[1:], int("# exits 1" in line))
        for line in text.splitlines()
        if line.startswith("drillcalc ")
    ]


@pytest.fixture
def checkout(run):
    shutil.copytree(WELLS, "wells")


def named(paths):
    return pytest.mark.parametrize("path", paths, ids=lambda path: str(path.relative_to(ROOT)))


@named([path for path in PAGES if commands(path)])
def test_every_command_shown_runs(run, checkout, path):
    for arguments, code in commands(path):
        result = run(*arguments)
        assert result.code == code, f"{arguments}: {result.err}"


@named([path for path in PAGES if blocks(path, "python")])
def test_every_python_example_runs(checkout, path):
    names = {}
    for code in blocks(path, "python"):
        exec(code, names)
    assert len(names) > 1


@pytest.mark.skipif(not shutil.which("bash"), reason="needs bash")
def test_the_shell_loop_runs(checkout):
    (loop,) = blocks(ROOT / "docs/commands/check.md", "bash")
    script = f'drillcalc() {{ "{sys.executable}" -m drillcalc "$@"; }}\n{loop}'
    found = subprocess.run(["bash", "-c", script], capture_output=True, text=True, check=False)
    assert found.stdout.splitlines() == ["10.0 fits", "10.5 fits", "11.0 fits"]


def test_the_readme_shows_real_output(run):
    shown = blocks(ROOT / "README.md", "text")[0]
    assert run("hydraulics", WELLS / "land.yaml").out.startswith(shown)


def test_the_worked_job_prints_what_its_page_shows(run):
    path = ROOT / "docs/worked-job.md"
    printed = "".join(run(*arguments).out for arguments, _ in commands(path))
    assert [shown for shown in blocks(path, "text") if shown not in printed] == []
    assert "Nozzles" in Path("well.html").read_text(encoding="utf-8")


def test_the_smallest_well_in_the_docs_runs(run):
    Path("well.yaml").write_text(blocks(ROOT / "docs/well-file.md", "yaml")[0])
    assert run("hydraulics").code == 0


def test_the_validation_page_is_current():
    assert (ROOT / "docs/validation.md").read_text(encoding="utf-8") == page(), "run `make docs`"


def test_every_command_and_public_name_is_listed():
    index = (ROOT / "docs/commands.md").read_text(encoding="utf-8")
    assert [name for name in (*COMMANDS, *drillcalc.__all__) if f"`{name}`" not in index] == []
    assert all(callable(getattr(drillcalc, name)) for name in drillcalc.__all__)


@pytest.mark.parametrize(
    "name", [name for name in drillcalc.__all__ if inspect.isfunction(getattr(drillcalc, name))]
)
def test_a_public_function_documents_its_parameters_and_result(name):
    function = getattr(drillcalc, name)
    words = set(re.findall(r"\w+", function.__doc__))
    assert {*inspect.signature(function).parameters, "Returns"} - words <= {"well"}


@named(PAGES)
def test_links_lead_somewhere(path):
    for link in re.findall(r"\]\((?!http)([^)]+)\)", path.read_text(encoding="utf-8")):
        name, _, anchor = link.partition("#")
        target = path.parent / name if name else path
        assert target.exists(), link
        if anchor:
            headings = re.findall("^#+ (.*)", target.read_text(encoding="utf-8"), re.M)
            assert anchor in [
                re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings
            ]
