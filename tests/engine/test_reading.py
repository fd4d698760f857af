import pint
import pytest

from shearwise.engine.problems import InputError, Problems, UnreadableError
from shearwise.engine.reading.measures import parse_measure
from shearwise.engine.reading.nodes import plain
from shearwise.engine.reading.units import _spellings, parse_unit
from shearwise.engine.reading.yaml_parser import parse_yaml

PINT_NAMES = {
    "tonf": "force_metric_ton",
    "tonfm": "force_metric_ton * m",
    "Nm": "N * m",
    "Nmm": "N * mm",
    "kNm": "kN * m",
    "MNm": "MN * m",
    "psf": "lbf / ft**2",
    "ksf": "kip / ft**2",
    "pcf": "lbf / ft**3",
    "h": "hour",
}


def test_every_unit_agrees_with_the_full_pint_registry():
    full = pint.UnitRegistry()
    for name in set(_spellings().values()):
        expected = full.Quantity(1.0, PINT_NAMES.get(name, name)).to_base_units()
        assert parse_unit(name).factor == pytest.approx(expected.magnitude, rel=1e-12), name


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("30cm", 0.3),
        ("7,4 m", 7.4),
        ("0,784 s", 0.784),
        ("1.036 kN", 1036),
        ("1 036 kN", 1_036_000),
        ("1\u00a0036\u00a0kN", 1_036_000),
        ("1,036.5 kN", 1_036_500),
        ("1.036,5 kN", 1_036_500),
        ("1,036,000 N", 1_036_000),
        ("12 kN/m²", 12_000),
        ("12 KN / m^2", 12_000),
        ("25 N/mm2", 25e6),
        ("25 Mpa", 25e6),
        ("250 kgf/cm2", 24_516_625),
        ("1 tonf-m", 9806.65),
        ("1 kN.m", 1000),
        ("1 kip-ft", 1355.8179483314),
        ("−5 kN", -5000),
        ("1e3 mm", 1),
        ("120 /m3", 120),
    ],
)
def test_measure(text, value):
    assert parse_measure(text).value == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1,036 kN", 'ambiguous: the comma may group thousands or start decimals. Write "1036 kN"'),
        (".nan", "not a number"),
        ("inf m", "not a number"),
        ("1e999 m", "too large"),
        ("1.2.3 m", "one decimal point"),
        ("5 ton", "metric or US"),
        ("5 mPa", "not a unit"),
        ("5 m**9", "not a unit"),
    ],
)
def test_unreadable_measure(text, words):
    with pytest.raises(UnreadableError) as caught:
        parse_measure(text)
    assert words in str(caught.value)


def parsed(text):
    problems = Problems()
    root = parse_yaml(text, "f.yaml", problems)
    problems.raise_any()
    return plain(root)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("{a: 010, b: no, c: 1:30}", {"a": "010", "b": "no", "c": "1:30"}),
        ("{ş: 7,4 m, b: 1,2}", {"ş": "7,4 m", "b": "1,2"}),
        ("{1: 5,2: 6}", {"1": "5", "2": "6"}),
        ("[7,4 m, 6 m]", ["7,4 m", "6 m"]),
        ("[1,2,3]", ["1", "2", "3"]),
        ("- &a {x: 1, y: 2}\n- {<<: *a, y: 3}", [{"x": "1", "y": "2"}, {"x": "1", "y": "3"}]),
        ("a: !!python/object/apply:os.getcwd []", {"a": []}),
    ],
)
def test_yaml_scalars_stay_as_they_were_written(text, expected):
    assert parsed(text) == expected


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 25))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a: 1\nb: 2\na: 3", 'f.yaml:3: duplicate key "a", also on line 1'),
        ("a: 1\nb: {x: 1\nc: 2", "f.yaml:2: this is not valid YAML"),
        ("a:\n\tb: 1", "f.yaml:2"),
        ("a: 1\nb: {bar: #5, c: 1}\n", 'put quotes around "#5"'),
        ("a: 1\nb: \x01", "f.yaml:2"),
        ("# nothing\n", "empty"),
        ("a: 1\n---\nb: 2", "second document"),
        ("a: &x [*x]", "no finished anchor"),
        ("[" * 5000, "nesting"),
        (BOMB, "aliases"),
    ],
)
def test_broken_yaml_is_located(text, words):
    with pytest.raises(InputError) as caught:
        parsed(text)
    assert words in str(caught.value)
