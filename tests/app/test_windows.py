"""What Windows does differently, simulated on any system."""

import csv
import ntpath
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from click.testing import CliRunner

import shearwise
from shearwise import output
from shearwise.batching import lanes, planning
from shearwise.batching.planning import Request, plan_jobs
from shearwise.commands.main import main
from shearwise.reporting.index import index_page
from shearwise.views.citations import citations_text
from shearwise.views.command_lines import command_with
from support.cases import CASES, PAPER, SHORT, edited, refused, run

WORDS = [
    "plain.yaml",
    r"C:\My jobs\Şantiye [2]\a&b (1).yaml",
    "D:\\packs\\",
    r"\\server\share$\a.yaml",
    "walls.*.length=8 m",
    'name="A & B" <it\'s> ^ |',
    "share=50 %",
    r"%PATH%\a b%x%",
    'a\\"b',
    "",
]


@pytest.fixture(autouse=True)
def _in_a_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def held(monkeypatch):
    """The names that cannot be replaced, as while Excel has them open."""
    names, replace = set(), Path.replace

    def guarded(draft, path):
        if path.name in names:
            raise PermissionError(13, "Access is denied")
        return replace(draft, path)

    monkeypatch.setattr(Path, "replace", guarded)
    monkeypatch.setattr(output, "_PAUSES", ())
    return names


def through_cmd(line):
    """cmd.exe's pass over a line, then the C runtime's split, by Microsoft's published rules."""
    assert not re.search(r"%\w+%", line)
    passed = ""
    for position, part in enumerate(line.split('"')):
        if position % 2 == 0:
            assert not re.search(r"(?<!\^)[&|<>()]", part)
            part = re.sub(r"\^(.)", r"\1", part)
        passed += '"' * bool(position) + part
    words, is_quoted, position = [""], False, 0
    while position < len(passed):
        if found := re.compile(r'(\\*)"').match(passed, position):
            position, (pairs, is_escaped) = found.end(), divmod(len(found[1]), 2)
            is_doubled = not is_escaped and is_quoted and passed.startswith('"', position)
            words[-1] += "\\" * pairs + '"' * (is_escaped or is_doubled)
            position += is_doubled
            is_quoted ^= not (is_escaped or is_doubled)
            continue
        if passed[position] == " " and not is_quoted:
            words.append("")
        else:
            words[-1] += passed[position]
        position += 1
    return words


def test_a_printed_command_pastes_into_cmd(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    assert through_cmd(command_with(WORDS)) == ["shearwise", *WORDS]


@pytest.mark.skipif(sys.platform == "win32", reason="needs sh")
def test_a_printed_command_pastes_into_sh():
    words = [*WORDS, "$HOME `id` !x", "~"]
    line = command_with(words).replace("shearwise", r"printf '%s\n'", 1)
    assert subprocess.check_output(["sh", "-c", line], text=True).splitlines() == words


def test_the_next_command_reads_alike_in_both_shells():
    shutil.copy(PAPER, "my case.yaml")
    text = run("check", "my case.yaml", "--set", "walls.*.length=8 m").stdout
    line = re.search("Next +(.*)", text)[1]
    words = ["shearwise", "why", "my case.yaml", "--set", "walls.*.length=8 m"]
    assert through_cmd(line) == shlex.split(line) == words


@pytest.mark.parametrize(
    ("words", "given"),
    [(["batch", "*.yaml"], ["*.yaml"]), (["rules", "lint", "*.yaml"], ["lint", "a.yaml"])],
)
def test_only_the_rules_tools_get_their_patterns_expanded(monkeypatch, words, given):
    Path("a.yaml").touch()
    seen = []
    monkeypatch.setattr("click.Group.invoke", lambda _, ctx: seen.extend(ctx.args))
    monkeypatch.setattr("click.core.os", SimpleNamespace(name="nt", environ={}))
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setattr(sys, "argv", ["shearwise", *words])
    main(standalone_mode=False)
    assert seen == given


def test_a_summary_that_excel_holds_does_not_stop_a_batch(held):
    Path("s.csv").write_text("old")
    held.add("s.csv")
    done = run("batch", PAPER, SHORT, "-o", "s.csv", "-j1")
    rows = csv.DictReader(Path("s.new.csv").read_text("utf-8-sig").splitlines())
    assert (done.exit_code, [row["verdict"] for row in rows]) == (1, ["pass", "fail"])
    assert done.stderr.count("s.new.csv") == 1
    assert sorted(path.name for path in Path().glob("s.*")) == ["s.csv", "s.new.csv"]


def test_a_held_file_is_written_once_it_is_free_and_no_other_is_touched(held):
    Path("s.new.csv").write_text("mine")
    summary = output.Destination(Path("s.csv"), lambda _: None)
    held.add("s.csv")
    assert summary.write(b"1").name == "s.new2.csv"
    held.clear()
    summary.write(b"2")
    assert {p.name: p.read_text() for p in Path().iterdir()} == {"s.csv": "2", "s.new.csv": "mine"}


def test_a_held_design_is_named_as_it_was_written_and_keeps_its_pack(held):
    Path("packs [2]").mkdir()
    Path("packs [2]/own.yaml").write_text("pack: own\nincludes: [ersoy]\n")
    Path("out").mkdir()
    case = edited(Path(), "[ersoy]", r"['packs [2]\own.yaml']")
    held.add("a.yaml")
    done = run("design", case, "-o", "out/a.yaml")
    assert "why out/a.new.yaml" in done.stdout.replace("\\", "/").replace('"', "")
    assert "../packs [2]/own.yaml" in Path("out/a.new.yaml").read_text()
    assert shearwise.check("out/a.new.yaml").verdict == "pass"


def test_a_batch_replaces_its_own_files_and_never_one_that_was_edited():
    def write(content):
        return output.OutputFolder(Path("out"), lambda _: None).write(Path("out/a.yaml"), content)

    assert [write(b"1").name, write(b"2").name] == ["a.yaml", "a.yaml"]
    Path("out/a.yaml").write_text("edited")
    assert [write(b"3").name, write(b"4").name] == ["a.new.yaml", "a.new.yaml"]
    assert Path("out/a.yaml").read_text() == "edited"


@pytest.mark.parametrize(
    ("words", "names"),
    [
        (["jobs [2]"], ["a [1].yaml", "b.yaml"]),
        (["jobs [2]/*.yaml"], ["a [1].yaml", "b.yaml"]),
        (["jobs [2]/**/*.yaml"], ["a [1].yaml", "b.yaml"]),
        (["*/a [1].yaml"], ["a [1].yaml"]),
        (["jobs [2]/[bc].yaml"], ["b.yaml"]),
        (["jobs [2]/~$b.yaml", "jobs [2]/b.yaml"], ["b.yaml"]),
    ],
)
def test_brackets_are_part_of_a_name_and_a_lock_is_no_case(words, names):
    for name in ("jobs [2]/a [1].yaml", "jobs [2]/b.yaml", "jobs [2]/~$b.yaml", "jobs 2/c.yaml"):
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).touch()
    assert [Path(job.path).name for job in plan_jobs(Request(tuple(words)), print)] == names


def test_a_table_under_brackets_is_not_replaced_by_the_summary():
    Path("jobs [2]").mkdir()
    Path("jobs [2]/t.csv").write_text("name,zone\nA,2\n")
    assert run("batch", "jobs [2]", "--template", PAPER, "-o", "jobs [2]/t.csv").exit_code == 2
    assert Path("jobs [2]/t.csv").read_text() == "name,zone\nA,2\n"


def test_cases_on_several_drives_keep_distinct_names(monkeypatch):
    monkeypatch.setattr(planning, "os", SimpleNamespace(path=ntpath))
    labels = [r"C:\jobs\a.yaml", r"D:\jobs\a.yaml", r"\\host\share\a.yaml"]
    names = [r"C\jobs\a.yaml", r"D\jobs\a.yaml", r"host-share\a.yaml"]
    assert list(planning._distinct_names(labels)) == names
    assert list(planning._distinct_names([labels[0], r"c:\JOBS\x\b.yaml"])) == [
        "a.yaml",
        r"x\b.yaml",
    ]


def test_an_index_links_a_report_on_another_drive(monkeypatch):
    monkeypatch.setattr(os.path, "relpath", lambda *_: ntpath.relpath("D:\\a", "C:\\"))
    row = {"verdict": "pass", "case": {"name": "A", "file": "a"}, "report": "r/a.html"}
    row |= dict.fromkeys(("rule", "check", "place", "ratio", "combination"))
    row |= {"message": "", "why": "", "provisos": []}
    assert Path("r/a.html").absolute().as_uri() in index_page(Path("i.html"), [row])


def test_a_worker_is_kept_from_ctrl_c_without_a_posix_session(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setattr(subprocess, "Popen", lambda _, **options: options)
    options = lanes._Lane().process
    assert (options["creationflags"], "start_new_session" in options) == (0x200, False)


@pytest.mark.parametrize("path", [r"C:\Users\me\own.yaml", r"packs\own.yaml"])
def test_backslashes_between_double_quotes_get_their_cure(path):
    assert "write the path with /" in refused(edited(Path(), "[ersoy]", f'["{path}"]'))


@pytest.mark.parametrize("code_page", ["cp1252", "cp857", "cp437"])
def test_any_name_can_be_printed_in_an_old_code_page(code_page):
    words = ["check", str(PAPER), "--set", "name=Şişli φ 塔"]
    done = CliRunner(charset=code_page).invoke(main, words)
    assert (done.exit_code, r"\u5854" in done.stdout) == (0, True)


def test_sources_are_listed_by_code_in_plain_text():
    sources = [
        "TEC 2007 Table 2.5, 2.5.2 and 2.5.4",
        "TBDY 2018 Fig. 7.12; TEC 2007 2.10",
        "TS 500",
        "TS 500 8.1.7",
        "A paper, Eq. 2 and 3",
    ]
    assert citations_text(sources) == (
        "A paper Eq. 2 and Eq. 3; TBDY 2018 Fig. 7.12;"
        " TEC 2007 2.5.2, 2.5.4, 2.10 and Table 2.5; TS 500 8.1.7"
    )
    assert "\\x" not in run("check", CASES / "tec2007-school.yaml").stdout
