import re

from conftest import ROOT


def test_imports_point_down_the_manuals_table():
    table = (ROOT / "docs/code.md").read_text().partition("in `dsukit/`")[2].partition("\n\n")[0]
    rows = [re.findall(r"`(\w+)/`", row.split("|")[1]) for row in table.splitlines()[2:]]
    depth = {package: i for i, row in enumerate(rows) for package in row}
    assert set(depth) == {path.parent.name for path in ROOT.glob("dsukit/*/__init__.py")}
    depth["generate"] = len(rows)  # a module that stands alone
    for package in depth:
        for path in (ROOT / "dsukit" / package).rglob("*.py"):
            for other in re.findall(r"(?m)^ *from dsukit\.(\w+)", path.read_text()):
                assert other == package or depth[other] > depth[package], (path, other)
