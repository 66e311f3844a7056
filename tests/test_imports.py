"""Inside a layer too, imports run one way, and start-up imports only what it needs."""

import subprocess
import sys
from graphlib import TopologicalSorter

import grimp

from tests.wells import ROOT, WELLS

LAND = WELLS / "land.yaml"


def test_no_modules_import_each_other():
    graph = grimp.build_graph("drillcalc", exclude_type_checking_imports=True, cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    assert set(TopologicalSorter(imports).static_order()) == graph.modules


def test_hydraulics_starts_without_what_only_other_commands_need():
    command = [sys.executable, "-X", "importtime", "-m", "drillcalc", "hydraulics", LAND]
    log = subprocess.run(command, capture_output=True, text=True, check=True, cwd=ROOT).stderr
    imported = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "drillcalc.limits.circulation" in imported
    assert not imported & {
        *("scipy", "matplotlib", "openpyxl", "concurrent.futures"),
        *("drillcalc.limits.trips", "drillcalc.limits.risk", "drillcalc.well.tables"),
    }
