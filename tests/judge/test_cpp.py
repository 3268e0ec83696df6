import shutil

import pytest
from conftest import wait_until

pytestmark = pytest.mark.skipif(not shutil.which("g++"), reason="g++ is not installed")
ECHO = """
    #include <cstdio>
    #include "more/step.h"
    int main() {
    #ifndef ONLINE_JUDGE
        freopen("input.txt", "r", stdin);
    #endif
        int n;
        scanf("%d", &n);
        printf("%d\\n", n + STEP);
    }
"""


@pytest.fixture
def folder(here):
    here.env["XDG_CACHE_HOME"] = str(here.path / "cache")
    here.write("solutions/a.py", "print(input())")
    here.write("samples/a/1.in", "7")
    here.write("samples/a/1.out", "8")
    return here


def test_helpers_in_a_problems_folder(folder):
    checker = """
        #include <fstream>
        int main(int count, char** paths) {
            long long input = 0, output = -1;
            std::ifstream(paths[1]) >> input;
            std::ifstream(paths[2]) >> output;
            return count != 4 || output != input;
        }
    """
    folder.write("samples/a/checker.cpp", checker)
    folder.write(
        "samples/a/generator.cpp", "#include <cstdio>\nint main(int, char** a) { puts(a[1]); }"
    )
    folder.write("samples/a/generator.py", "# dsukit starter")
    code, report = folder.json("test", "a", "--random=2")
    assert (code, [row["verdict"] for row in report["results"]]) == (0, ["AC"] * 3)


def test_what_cannot_be_compiled(folder):
    folder.write("samples/a/checker.cpp", "int main() { return nothing; }")
    done = folder.judge("test", "a")
    assert done.returncode == 2 and "\n  samples/a/checker.cpp:1:" in done.stderr
    folder.env["CXX"] = "no-such-compiler"
    done = folder.judge("test", "a")
    assert done.returncode == 2 and "no C++ compiler" in done.stderr


def test_all_that_the_compiler_read_counts_and_warnings_come_once(folder):
    code = '#include <stdio.h>\n#define H "my h.h"\n#include H\n#warning mind\n'
    folder.write("solutions/a_c.c", code + 'int main() { int new = N; printf("%d", new); }')
    runs = []
    for value in 8, 8, 9:
        folder.write("solutions/my h.h", f"#define N {value}")
        done = folder.judge("test", "a_c")
        runs.append((done.returncode, "mind" in done.stderr))
    assert runs == [(0, True), (0, False), (1, True)]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("kind", "fault"), [("address", "int *p = new int[1]; p[n] = 1"), ("undefined", "n <<= 40 * n")]
)
def test_a_sanitizer_names_the_line(folder, kind, fault):
    folder.env["CXXFLAGS"] = f"-O0 -fsanitize={kind}"
    folder.write(
        "solutions/a_x.cpp",
        f'#include <cstdio>\nint main(int n, char**) {{\n{fault};\nputs("8"); }}',
    )
    done = folder.judge("test", "a_x")
    assert "a_x.cpp:3" in done.stdout + done.stderr and "Shadow" not in done.stdout


@pytest.mark.slow
def test_watch_follows_headers_and_modules(folder):
    folder.write(
        "sol.cpp", '#include <cstdio>\n#include "lib/n.h"\nint main() { printf("%d", N); }'
    )
    folder.write("lib/n.h", "#define N 8")
    folder.write("check.py", "import sys; exit(open(sys.argv[2]).read() != '8')")
    folder.write("rules/rule.py", "def (")
    folder.start("test", "sol.cpp", "--problem=a", "--checker=check.py", "--watch")
    saves = [
        ("check.py", "import rules.rule"),
        ("rules/rule.py", "import sys; exit(open(sys.argv[2]).read() != '8')"),
        ("lib/n.h", "#define N 9"),
    ]

    def last_run():
        return ["", *folder.log().split("waiting")][-2]

    for verdict, save in zip(["AC", "FAIL", "AC", "WA"], [*saves, ("done", "")]):
        wait_until(lambda verdict=verdict: f" {verdict} " in last_run())
        folder.write(*save)


def test_show_names_the_headers_that_a_judge_lacks(folder):
    folder.write("solutions/a_fast.cpp", ECHO)
    folder.write("solutions/more/step.h", '#include "deeper.h"\n#include "vector"')
    done = folder.judge("show", "a_fast")
    assert [name in done.stderr for name in ("step.h", "deeper.h", "vector")] == [True, True, False]
