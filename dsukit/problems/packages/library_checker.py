"""A problem of Library Checker: `info.toml`, with in/ and out/ once they are generated."""

import tomllib
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.problems.cases import CaseFile
from dsukit.problems.options import Helpers
from dsukit.problems.packages.package import Package, not_generated, runnable, text_of
from dsukit.problems.settings import checked


def read(mark: Path) -> Package:
    folder, cases = mark.parent, []
    try:
        info = tomllib.loads(text_of(mark))
        for test in info["tests"]:
            for i in range(test["number"]):
                name = f"{Path(test['name']).stem}_{i:02}"
                files = folder / "in" / f"{name}.in", folder / "out" / f"{name}.out"
                if missing := [file for file in files if not file.is_file()]:
                    raise not_generated(missing[0])
                cases.append(CaseFile(name, *files))
        settings = {"time_limit": checked("time_limit", info["timelimit"]), "memory_limit": 1024}
    except tomllib.TOMLDecodeError as error:
        raise UserError(error) from None
    except (KeyError, TypeError):
        raise UserError("it needs a timelimit, and [[tests]] with a name and a number") from None
    common = [above / "common" for above in folder.resolve().parents][:3]  # testlib.h is there
    helpers = Helpers(checker=runnable(folder / "checker.cpp"))
    return Package(settings, helpers, cases, tuple(filter(Path.is_dir, common)))
