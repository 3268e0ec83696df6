"""The main flows of the installed judge on Windows. `.ci/windows` runs them under Wine."""

import json
import subprocess
import sys
import urllib.request
from pathlib import Path

import pytest

JUDGE = [sys.executable, "-m", "dsukit"]
NUMBER = "import random; print(random.randint(1, 1000)); print('é')"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PYTHONUTF8", raising=False)


def write(**files):
    for name, text in files.items():
        Path(f"{name}.py").write_text(text, "utf-8")


def case(data, answer):
    Path("test").mkdir(exist_ok=True)
    Path("test/1.in").write_bytes(data.encode())
    Path("test/1.out").write_bytes(answer.encode())


def judge(*words):
    done = subprocess.run([*JUDGE, *words], capture_output=True, encoding="utf-8")
    assert "Traceback" not in done.stderr, done.stderr
    return done


def results(*words):
    return json.loads(judge("test", *words, "--json").stdout)["results"]


def test_the_kit():
    found = results("mst_kruskal", "mst_numpy", "planar_grid", "--random=2")
    assert {row["verdict"] for row in found} == {"AC"}


def test_line_ends_and_utf_8():
    write(sol="text = input(); print(len(text), text)")
    case("é并\n", "2 é并\n")
    assert results("sol.py", "--compare=exact")[0]["verdict"] == "AC"


def test_stress_saves_lf_and_its_reproduce_line_works_in_cmd():
    write(gen=NUMBER, brute="print(input())", **{"my a&b": "print(min(int(input()), 99))"})
    done = judge("stress", "my a&b.py", "--brute=brute.py", "--generator=gen.py", "--seed=1")
    assert done.returncode == 1 and "\\r" not in done.stdout and not done.stderr
    assert Path("test/stress_1.in").read_bytes() == "100\né\n".encode()
    line = done.stdout.partition("reproduce: python")[2].rstrip()
    again = subprocess.run(sys.executable + line, shell=True, capture_output=True)
    assert b"\nWA my a&b.py" in again.stdout


def test_a_worker_that_dies_closes_its_pipe():
    write(gen=NUMBER, brute="print(input())", sol="import os; os.abort()")
    done = judge("stress", "sol.py", "--brute=brute.py", "--generator=gen.py")
    assert "\nRE " in done.stdout


def test_a_reader_that_leaves_closes_ours():
    words = [*JUDGE, "gen", "mst", "--shape=path", "--scale=0.05"]
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


def test_programs_that_exit_at_once_and_patterns():
    case("", "")
    write(a1="import os; os._exit(0)", a2="")
    Path("quick.bat").write_text("@exit 0")
    assert [row["verdict"] for row in results("*.py", "quick.bat")] == ["AC"] * 3


def test_a_child_counts_as_under_a_virtual_environments_launcher():
    case("", "")
    launcher = "import subprocess, sys; subprocess.run([sys.executable, '-c', {!r}])"
    write(
        slow=launcher.format("while True: pass"),
        large=launcher.format("import time; x = b'x' * 70_000_000; time.sleep(0.1)"),
    )
    slow, large = results("slow.py", "large.py", "--time-limit=2")
    assert slow["verdict"] == "TLE" and "CPU" in slow["message"]
    assert large["memory_mb"] > 66


def test_an_interactive_problem():
    case("5\n", "")
    write(
        sol="print(int(input()) + 1)",
        silent="input(); input()",
        jury="print(5); exit(input() != '6')",
    )
    found = results("sol.py", "silent.py", "--interactor=jury.py", "--time-limit=1")
    assert [row["verdict"] for row in found] == ["AC", "TLE"] and "flush" in found[1]["message"]


def test_from_listen_to_a_paste_and_a_picture():
    with subprocess.Popen(
        [*JUDGE, "listen", "--port=0", "--use=dsu"], stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            address = server.stdout.readline().split()[2].rstrip(".")
            body = {"name": "A", "tests": [{"input": "2 1\n1 2\n", "output": "2\n"}]}
            request = urllib.request.Request(
                f"http://{address}/",
                json.dumps(body).encode(),
                {"Content-Type": "application/json"},
            )
            urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request).close()
        finally:
            server.kill()
    script = Path("solutions/a.py")
    script.write_text(
        script.read_text().replace("raise NotImplementedError", "print(DSU(2).count)  #")
    )
    assert results("a")[0]["verdict"] == "AC"
    assert (
        subprocess.check_output([sys.executable, "-"], input=judge("show", "a").stdout, text=True)
        == "2\n"
    )
    assert judge("draw", "samples/a/sample_1.in").returncode == 0
