"""`shearwise batch`. Each row is compared with a `check` of the same case."""

import csv
import json
import os
import shlex
import shutil
import signal
import subprocess
import sys
import time
from functools import partial
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest
import yaml

import shearwise
from support.cases import CASES, PAPER, SHORT, paper, run
from support.exports import save_csv

SMALL = CASES / "mnl17-ordinary.yaml"
OFFICE = CASES / "packs" / "office.yaml"
HOSTILE = '=HYPERLINK("x");@a <b>&\x1b[2J'
TRAPS = """
import os, time
from dataclasses import dataclass
from typing import Annotated

@dataclass
class Out:
    value: Annotated[float, "number"]

def trap(kind: Annotated[float, "number"]) -> Out:
    print("noise")
    if kind == 1:
        os._exit(9)
    if kind == 3:
        os.kill(os.getpid(), 9)
    while kind == 2 and not os.path.exists("go"):
        time.sleep(0.05)
    return Out(1.0)
"""
TRAP_PACK = """
pack: trap
includes: [core]
quantities:
  kind: {for: building, meaning: Kind, input: trap}
  sprung: {for: building, meaning: Sprung}
rules:
  - {id: t.t, title: T, source: S, for: building,
     calculate: {using: trap, with: {kind: kind}, gives: {value: sprung}}}
"""


@pytest.fixture(autouse=True)
def _in_a_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("jobs").mkdir()


@pytest.fixture
def trapped(tmp_path, monkeypatch):
    """Writes a case whose calculator ends its worker (1, 3), or waits for a file named go (2)."""
    info = tmp_path / "site" / "traps-1.dist-info"
    info.mkdir(parents=True)
    (info / "METADATA").write_text("Name: traps\nVersion: 1\n")
    (info / "entry_points.txt").write_text("[shearwise.calculators]\ntrap = traps:trap\n")
    (info.parent / "traps.py").write_text(TRAPS)
    (tmp_path / "trap.yaml").write_text(TRAP_PACK)
    monkeypatch.setenv("PYTHONPATH", str(info.parent), prepend=os.pathsep)
    return lambda name, kind: write(name, small(codes=["aci318-19", "../trap.yaml"], trap=kind))


def small(**changes):
    return yaml.safe_load(SMALL.read_text(encoding="utf-8")) | changes


def write(name, content):
    path = Path("jobs", name)
    path.parent.mkdir(exist_ok=True)
    path.write_text(json.dumps(content) if name.endswith("json") else yaml.safe_dump(content))
    return path


def lines(*words):
    done = run("batch", *words, "--json")
    return done, [json.loads(line) for line in done.stdout.splitlines()]


def governing(result):
    required = (check for check in result.checks if check.severity == "required")
    return max(required, key=lambda check: check.ratio or 0)


def outcomes(rows):
    return [row.get("cause", row["verdict"]) for row in rows]


def test_rows_agree_with_check_and_every_summary_with_the_rows():
    shutil.copy(SHORT, "jobs/b10.yaml")
    shutil.copy(OFFICE, "jobs")
    write("b2.json", paper(name=HOSTILE))
    write("inner/open.YML", paper(seismic={"zone": 1}))
    Path("jobs/c.yaml").write_bytes(b"\x00\xff: [")
    outputs = ("-o", "s.csv", "-o", "s.xlsx", "-o", "s.xml")
    done, rows = lines("jobs", "jobs/b*.yaml", "lost/*", *outputs)
    verdicts = ["pass", "fail", "error", "incomplete", "error"]
    assert (done.exit_code, [row["verdict"] for row in rows]) == (2, verdicts)
    assert "office.yaml" in done.stderr
    worst = governing(shearwise.check(SHORT))
    assert (rows[1]["rule"], rows[1]["ratio"]) == (worst.rule, pytest.approx(worst.ratio))
    for row, code in zip(rows, (0, 1, 2, 3), strict=False):
        assert run(*shlex.split(row["why"])[1:]).exit_code == code

    table = list(csv.DictReader(Path("s.csv").read_text("utf-8-sig").splitlines()))
    sheet = openpyxl.load_workbook("s.xlsx").active
    assert [row["verdict"] for row in table] == [cell.value for cell in sheet["C"][1:]] == verdicts
    assert table[0]["name"].startswith("'=HYPERLINK(\"x\");'@a")
    assert (sheet["B2"].data_type, sheet["B2"].value[:5]) == ("s", "=HYPE")
    assert sheet["G3"].value == pytest.approx(worst.ratio)
    tags = [case[0].tag for case in ElementTree.parse("s.xml").iter("testcase")]
    assert tags == ["system-out", "failure", "error", "error", "error"]


def test_the_exit_is_the_worst_outcome_and_text_stays_text():
    names = write("a\x1b[2J.yaml", small()), write("b.yaml", paper(seismic={"zone": 1})), SHORT
    done = [run("batch", *names[:count], "--resume", "-o", "s.csv", "-j1") for count in (1, 2, 3)]
    assert [one.exit_code for one in done] == [0, 3, 1]
    assert "\x1b" not in done[0].stdout


def test_a_crash_or_a_time_out_costs_no_other_case(trapped):
    for name, kind in enumerate((0, 1, 2, 0)):
        trapped(f"{name}.yaml", kind)
    done, rows = lines("jobs", "--timeout", 4, "-j2")
    assert (done.exit_code, outcomes(rows)) == (6, ["pass", "crash", "timeout", "pass"])
    Path("go").touch()
    done, rows = lines("jobs", "--resume", "-j1")
    assert outcomes(rows) == ["pass", "crash", "pass", "pass"]
    assert "2 were unchanged" in done.stderr


def test_a_worker_that_is_killed_for_memory_outweighs_a_failure(trapped):
    done, rows = lines(SHORT, trapped("big.yaml", 3), "-j1")
    assert (done.exit_code, outcomes(rows)) == (5, ["fail", "crash"])
    assert rows[1]["out_of_memory"]


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
def test_a_stopped_batch_goes_on(trapped, stop):
    for name, kind in enumerate((0, 2, 0)):
        trapped(f"{name}.yaml", kind)
    command = [sys.executable, "-m", "shearwise", "batch", "jobs", "-j1", "--json", "-o", "s.csv"]
    # A shell starts a background job with Ctrl-C ignored, which the batch would inherit.
    heeding = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(command, preexec_fn=heeding, **pipes) as process:
        assert json.loads(process.stdout.readline())["verdict"] == "pass"
        process.send_signal(stop)
        assert process.wait(60) == (130 if stop == signal.SIGINT else -stop)
    assert "not been run" in Path("s.csv").read_text("utf-8")
    Path("go").touch()
    with Path(".s.csv.shearwise-journal").open("a") as journal:
        journal.write('{"key": "cut sh')
    done, rows = lines("jobs", "-o", "s.csv", "--resume", "-j1")
    assert (outcomes(rows), "1 were unchanged" in done.stderr) == (["pass"] * 3, True)


def test_resume_redoes_what_changed(monkeypatch):
    shutil.copytree(CASES / "tables", "jobs/tables")
    shutil.copy(CASES / "wall-table.yaml", "jobs")
    Path("packs").mkdir()
    Path("packs/a.yaml").write_text("pack: a")
    write("own.yaml", small(codes=["aci318-19", "../packs"]))
    write("same.yaml", small())

    def kept():
        done, rows = lines("jobs", "--resume", "-j1")
        return done.stderr.partition(". ")[2][:1] or "0", outcomes(rows)

    assert [kept()[0], kept()[0]] == ["0", "3"]
    table = Path("jobs/tables/walls.csv")
    table.write_text(table.read_text().replace("7400", "74000"))
    Path("packs/b.yaml").write_text("pack: [")
    assert kept() == ("1", ["bad-input", "pass", "fail"])
    monkeypatch.setattr("shearwise.batching.jobs.program", lambda: "another release")
    assert kept()[0] == "0"


def test_a_table_of_buildings():
    header = ["NAME", "zone", "walls length (cm)", "Şehir", "# note"]
    rows = [["Şantiye"], [], header, ["Çam", 2, 612.5, "İzmir", ""], ["B", "", "long", "", ""]]
    save_csv(Path("t.csv"), rows, "windows-1254", ";")
    done, (first, second) = lines("t.csv", "--template", PAPER, "-j1")
    alike = shearwise.check(PAPER, settings={"seismic.zone": 2, "walls.*.length": "6.125 m"})
    assert (first["case"]["name"], first["case"]["file"]) == ("Çam", "t.csv:4")
    assert first["ratio"] == pytest.approx(governing(alike).ratio)
    assert (second["cause"], "Şehir" in done.stderr) == ("bad-input", True)


@pytest.mark.parametrize(
    ("column", "words"),
    [
        ("count", "could mean"),
        ("importanse", "seismic.importance"),
        ("snow (kPa)", "is no key"),
        ("No. of storeys", "storeys.count"),
        ("", "no name"),
    ],
)
def test_a_doubtful_column_is_refused(column, words):
    save_csv(Path("t.csv"), [["name", "zone", column], ["A", 1, 1]])
    (row,) = shearwise.batch("t.csv", template=PAPER)
    assert words in row["message"]


def test_designs_are_written_beside_nothing_of_the_users():
    shutil.copy(SHORT, "jobs/a.yaml")
    shutil.copy(CASES / "remedy-none.yaml", "jobs/b.yaml")
    for _ in range(2):
        rows = shearwise.batch("jobs", design=True, out_dir="jobs/new", resume=True)
        assert [row["output"] for row in rows] == ["jobs/new/a.yaml", None]
    assert shearwise.check("jobs/new/a.yaml").verdict == "pass"
    assert run("batch", "jobs/a.yaml", "--design", "--out-dir", "jobs").exit_code == 2
    assert Path("jobs/a.yaml").read_bytes() == SHORT.read_bytes()


@pytest.mark.parametrize(
    "words",
    [
        ["-o", "jobs/tables/walls.csv"],
        ["-o", "s.pdf"],
        ["-o", "lost/s.csv"],
        ["--out-dir", "new"],
        ["--template", "lost.yaml"],
        ["--timeout", "nan"],
        ["--scheduler", "nonsense://127.0.0.1:1"],
    ],
)
def test_a_bad_option_is_refused_before_any_work(words):
    shutil.copytree(CASES / "tables", "jobs/tables")
    shutil.copy(CASES / "wall-table.yaml", "jobs")
    done = run("batch", "jobs", *words)
    assert (done.exit_code, done.stdout) == (2, "")
    assert Path("jobs/tables/walls.csv").read_bytes() == (CASES / "tables/walls.csv").read_bytes()


def test_an_output_never_hides_or_replaces_an_input():
    write("w.yaml", small())
    kept = write("rev2/w.yaml", small(name="Mine")).read_bytes()
    assert run("batch", "jobs", "--design", "--out-dir", "jobs/rev2").exit_code == 2
    assert Path("jobs/rev2/w.yaml").read_bytes() == kept
    for name in ("north", "south"):
        save_csv(Path(f"{name}.csv"), [["name", "zone"], [name, 2]])
    assert run("batch", "*.csv", "--template", PAPER, "-o", "south.csv").exit_code == 2
    Path("jobs/broken.yaml").write_text("import: {table: ../south.csv}\nx: [")
    assert run("batch", "jobs", "-o", "south.csv").exit_code == 2
    assert "zone" in Path("south.csv").read_text()


def test_linked_folders_are_followed_once_and_pipes_are_passed_over():
    Path("shared").mkdir()
    Path("shared/a.yaml").write_text("format: 9")
    Path("jobs/link").symlink_to("../shared")
    Path("shared/back").symlink_to("../jobs")
    os.mkfifo("jobs/pipe.yaml")
    assert [row["case"]["file"] for row in shearwise.batch("jobs")] == ["jobs/link/a.yaml"]


def test_a_column_for_one_wall_wins_wherever_it_stands():
    rows = [
        ["Building", "Tower"],
        ["name", "Walls.P1.Length (m)", "walls length (m)"],
        ["A", 3.5, 7.4],
    ]
    save_csv(Path("t.csv"), rows)
    assert outcomes(shearwise.batch("t.csv", template=PAPER)) == ["fail"]


def test_a_cluster_that_loses_a_worker_gives_the_rows_of_a_serial_run(tmp_path, monkeypatch):
    """The files are moved away while it runs, so the workers cannot share the disk."""
    distributed = pytest.importorskip("distributed")
    from shearwise.batching import pools

    shutil.copytree(CASES / "tables", "jobs/tables")
    for path in (CASES / "etabs-piers.yaml", OFFICE, SHORT):
        shutil.copy(path, "jobs")
    write("bad.yaml", small(codes=["lost.yaml"]))
    for number in range(8):
        write(f"c{number}.yaml", paper(codes=["ersoy", "office.yaml"], name=f"Block {number}"))
    serial = shearwise.batch("jobs/[!o]*.yaml", jobs=1)
    gather, sent = pools.sealed_files, []

    def gather_unseen(job):
        if sent:
            Path("hidden").rename("jobs")
        files = gather(job)
        Path("jobs").rename("hidden")
        sent.append(job)
        if len(sent) == 9:
            deadline = time.monotonic() + 30
            while not (busy := [w for w, keys in client.processing().items() if keys]):
                assert time.monotonic() < deadline
            os.kill(client.run(os.getpid)[busy[0]], signal.SIGKILL)
        return files

    monkeypatch.setattr(pools, "sealed_files", gather_unseen)
    options = {"host": "127.0.0.1", "dashboard_address": None, "local_directory": str(tmp_path)}
    with (
        distributed.LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster,
        distributed.Client(cluster) as client,
    ):
        before = set(client.run(os.getpid).values())
        assert shearwise.batch("jobs/[!o]*.yaml", scheduler=cluster.scheduler_address) == serial
        assert not before <= set(client.run(os.getpid).values())


def test_a_row_says_what_its_pass_rests_on():
    path = write("a.yaml", paper(parameters={"ersoy.kx_max": 0.9}))
    done = run("batch", path, "--set", "strength=nominal", "-o", "s.csv")
    for text in (done.stdout, Path("s.csv").read_text("utf-8")):
        assert "without safety factors" in text
        assert "ersoy.kx_max overridden" in text
