"""Exit 1 means only that a wall fails. The expected codes are those of docs/commands.md."""

import errno
import os
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest

from shearwise.batching import worker
from shearwise.batching.jobs import Job, Order, program
from shearwise.engine.reading.disk import Snapshot
from support.cases import CASES, PAPER, SHORT, run

posix_only = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full and signals")
COMMANDS = [
    ["check", SHORT],
    ["why", SHORT],
    ["design", SHORT, "-o", "new.yaml"],
    ["size", SHORT],
    ["report", SHORT, "-o", "r.html"],
    ["batch", "table.csv", "--template", SHORT],
    ["new", "case.yaml", "--resume"],
    ["rules", "coverage", SHORT],
]


@pytest.fixture(autouse=True)
def _in_a_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def raising(fault):
    def act(*_, **__):
        raise fault

    return act


def command(*words, **streams):
    streams = {"stderr": subprocess.PIPE, **streams}
    return subprocess.run([sys.executable, "-m", "shearwise", *words], text=True, **streams)


@pytest.mark.parametrize("words", COMMANDS, ids=lambda words: words[0])
@pytest.mark.parametrize(
    ("fault", "code", "said"),
    [
        (KeyboardInterrupt(), 130, "Stopped"),
        (MemoryError(), 5, "Out of memory"),
        (ImportError("x.so: failed to map segment from shared object"), 5, "Out of memory"),
        (ZeroDivisionError("two\nlines"), 6, "ZeroDivisionError"),
        (EOFError(), 6, "EOFError"),
    ],
)
def test_each_ending_has_its_own_exit_and_one_line(monkeypatch, words, fault, code, said):
    monkeypatch.setattr("shearwise.engine.reading.disk.Disk.read", raising(fault))
    done = run(*words)
    assert (done.exit_code, done.stdout, list(Path().iterdir())) == (code, "", [])
    (line,) = done.stderr.splitlines()
    assert said in line


@posix_only
def test_a_stop_that_a_library_turns_into_its_own_error_is_still_a_stop(monkeypatch):
    def load(*_):
        with suppress(KeyboardInterrupt):
            signal.raise_signal(signal.SIGTERM)
        raise ImportError("initialization failed")

    monkeypatch.setattr("shearwise.api.checking.read_case", load)
    assert run("check", PAPER).exit_code == 130
    assert signal.getsignal(signal.SIGTERM) is signal.SIG_DFL


@posix_only
def test_a_full_disk_under_standard_output():
    with Path("/dev/full").open("w") as full:
        done = command("check", SHORT, "--json", stdout=full)
    assert (done.returncode, done.stderr.count("\n")) == (4, 1)
    assert "No space" in done.stderr


@posix_only
def test_a_closed_pipe_under_both_streams():
    reader, writer = os.pipe()
    os.close(reader)
    assert command("--version", stdout=writer, stderr=writer).returncode == 141
    os.close(writer)


def test_ctrl_c_while_the_libraries_load():
    program = """
import sys
class Interrupting:
    def find_spec(self, name, *_):
        if name == "numpy":
            raise KeyboardInterrupt
sys.meta_path.insert(0, Interrupting())
from shearwise.commands.main import main
main(["check", "case.yaml"])
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (130, "Stopped.\n")


def test_a_calculator_that_runs_out_of_memory_gives_no_verdict(monkeypatch):
    monkeypatch.setattr(
        "shearwise.engine.packs.calculators.Calculator.call", raising(MemoryError())
    )
    assert run("check", SHORT).exit_code == 5


def test_a_closed_pipe_as_windows_reports_it(monkeypatch):
    monkeypatch.setattr("click.echo", raising(OSError(errno.EINVAL, "Invalid argument")))
    monkeypatch.setattr(sys, "platform", "win32")
    assert run("check", SHORT).exit_code == 141


@pytest.mark.parametrize(
    "words",
    [
        ["design", CASES / "mnl17-ordinary.yaml", "-o", "kept.yaml"],
        ["batch", PAPER, "-o", "kept.csv"],
    ],
)
@pytest.mark.parametrize(
    ("fault", "code"),
    [(OSError(errno.ENOSPC, "No space left on device"), 4), (KeyboardInterrupt(), 130)],
)
def test_a_write_that_is_cut_short_leaves_the_old_file(monkeypatch, words, fault, code):
    monkeypatch.setattr(os, "fsync", raising(fault))
    Path(words[-1]).write_text("old")
    assert run(*words).exit_code == code
    assert [path.read_text() for path in Path().iterdir()] == ["old"]


def test_a_worker_that_runs_out_of_memory_says_so(monkeypatch):
    monkeypatch.setattr(worker, "run_source", raising(MemoryError()))
    outcome = worker.carry_out(Order(Job("a", str(PAPER)), Snapshot(), program(), None))
    assert (outcome.row["out_of_memory"], outcome.inputs) == (True, None)
