"""The links in .editor/ give every module its import name."""

import pytest

from support.cases import ROOT

LINKS = ROOT / ".editor" / "shearwise"


@pytest.mark.skipif(not (LINKS / "engine").is_symlink(), reason="this checkout has no links")
def test_each_module_has_its_link():
    app = ROOT / "app"
    modules = {*app.glob("*.py"), *(path.parent for path in app.glob("*/__init__.py"))}
    modules |= {ROOT / name for name in ("engine", "calculators", "knowledge")}
    wanted = {path.name: path.resolve() for path in modules if path.stem != "__main__"}
    assert {link.name: link.resolve() for link in LINKS.iterdir() if link.is_symlink()} == {
        **wanted,
        "py.typed": (app / "py.typed").resolve(),
    }
