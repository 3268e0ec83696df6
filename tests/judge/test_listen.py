import ast
import http.client
import json
import re
import socket
import tomllib
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest
from conftest import wait_until

pytestmark = pytest.mark.slow


def problem(name, **more):
    tests = [{"input": "1 2\n", "output": "3\n"}]
    limits = {"timeLimit": 1500, "memoryLimit": 64}
    return {"name": name, "url": f"https://judge.example/{name}", "tests": tests, **limits, **more}


@pytest.fixture
def post(here):
    here.start("listen", "--port", 0, "--use", "dsu")
    wait_until(lambda: "green plus" in here.log())

    def post(body, method="POST", path="/", host="127.0.0.1", **headers):
        connection = http.client.HTTPConnection(host, post.port, timeout=30)
        data = body if isinstance(body, str) else json.dumps(body)
        connection.request(method, path, data, {"Content-Type": "application/json"} | headers)
        status = connection.getresponse().status
        connection.close()
        return status

    post.port = int(re.search(r":(\d+)", here.log())[1])
    return post


def test_a_contest_with_awkward_names(here, post):
    names = ['../A. "Ünion"', "A Union", "并查集", "最小生成树", "random", "CON", "x" * 999]
    names.append('"""\nimport os\\\x1b[2J\x7f\0\n# --- begin templates/dsu.py ---')
    with ThreadPoolExecutor(8) as pool:
        assert set(pool.map(post, map(problem, names))) == {200}
    titles = []
    for script in (here.path / "solutions").iterdir():
        assert re.fullmatch(r"[a-z0-9_]{4,50}\.py", script.name) and script.stem != "random"
        folder = here.path / "samples" / script.stem
        settings = tomllib.loads((folder / "problem.toml").read_text())
        assert (settings["time_limit"], settings["memory_limit"]) == (1.5, 64)
        assert (folder / "sample_1.out").read_text() == "3\n"
        assert ast.parse(script.read_text()).body[0].value.value.startswith(settings["title"])
        titles.append(settings["title"])
    assert sorted(titles) == sorted(names)
    assert {path.name for path in here.path.iterdir()} == {"solutions", "samples", "log"}
    assert "\x1b" not in here.log()


def test_receiving_twice_keeps_the_users_work(here, post):
    assert post(problem("A"), Origin="chrome-extension://abcdef") == 200
    script = here.write("solutions/a.py", "print(3)")
    assert post(problem("A")) == 200
    assert script.read_text() == "print(3)"
    assert [result["verdict"] for result in here.json("test")[1]["results"]] == ["AC"]


def test_refusals(here, post):
    good = problem("A")
    assert post(good, Origin="https://page.example") == 403
    assert post(good, Origin="null") == 403
    assert post(good, Host="page.example:27121") == 403
    assert post(good, **{"Content-Type": "text/plain"}) == 415
    assert post("", **{"Content-Length": str(17 << 20)}) == 413
    assert post(good, path="/other") == 404
    assert post("", method="OPTIONS") == post("", method="GET") == 501
    for bad in ("{", "[]", {"name": 5}, good | {"tests": [{"input": 1}]}):
        assert post(bad) == 400
    assert [path.name for path in here.path.iterdir()] == ["log"]
    assert "Traceback" not in here.log()


def test_warnings_and_a_taken_port(here, post):
    post(problem("A", interactive=True, input={"type": "file", "fileName": "a.txt"}))
    assert "interactive" in here.log() and "a.txt" in here.log()
    second = here.judge("listen", "--port", post.port)
    assert second.returncode == 2 and "taken" in second.stderr
    sockets = psutil.Process(here.started[0].pid).net_connections()
    assert {bound.laddr.ip for bound in sockets} - {"::1"} == {"127.0.0.1"}


def test_both_addresses_of_localhost(here, post):
    try:
        socket.create_server(("::1", 0), family=socket.AF_INET6).close()
    except OSError:
        pytest.skip("this machine has no ::1")
    assert post(problem("A"), host="::1") == 200
    with socket.create_server(("::1", 0), family=socket.AF_INET6) as other:
        assert "taken on ::1" in here.judge("listen", "--port", other.getsockname()[1]).stderr


def test_an_interactive_problem_gets_starters_that_fit(here, post):
    post(problem("A", interactive=True))
    assert "flush=True" in (here.path / "solutions/a.py").read_text()
    assert not list(here.path.rglob("*.in"))
    here.write("samples/a/1.in", "5")
    here.write("solutions/a.py", "print('! 5')")
    assert "interactor.py is a starter" in here.judge("test", "a").stderr
    interactor = here.path / "samples/a/interactor.py"
    interactor.write_text(interactor.read_text().replace("dsukit starter", ""))
    assert here.judge("test", "a").returncode == 0


def test_names_from_urls_and_limits_that_cannot_be_meant(here, post):
    post(problem("并查集", url="https://www.luogu.com.cn/problem/P3367", memoryLimit=4))
    post(problem("1. Острова", url="https://acm.timus.ru/problem.aspx?num=1272", timeLimit=2))
    names = {path.stem for path in here.path.glob("solutions/*")}
    assert names == {"luogu_p3367", "acm_timus_1272"}
    assert "4 MB can hardly" in here.log() and "0.002 s can hardly" in here.log()


def test_a_problem_is_known_again_under_any_name(here, post):
    here.write("solutions/problem_1a2b3c.py", "")
    here.write("samples/problem_1a2b3c/problem.toml", "title = '树'\nurl = 'https://a.example/7'")
    post(problem("树", url="https://a.example/7"))
    assert [path.parent.name for path in here.path.rglob("*.in")] == ["problem_1a2b3c"]


def test_a_corrected_problem_updates_only_what_was_not_edited(here, post):
    def tests(*answers):
        return [{"input": f"{i}\xa0{i}\n", "output": answer} for i, answer in enumerate(answers)]

    folder = here.path / "samples/a"
    post(problem("A", tests=tests("old", "old", "old")))
    assert (folder / "sample_2.in").read_text() == "1 1\n"
    here.write("samples/a/sample_2.out", "mine")
    text = (folder / "problem.toml").read_text().replace("= 64", "= 99  # mine")
    here.write("samples/a/problem.toml", text + "[solutions.a]\ntime_limit = 7\n")
    files = {"input": {"type": "file", "fileName": "a.in"}}
    post(problem("A", tests=tests("new", "new"), timeLimit=3000, memoryLimit=128, **files))
    answers = [path.read_text() for path in sorted(folder.glob("*.out"))]
    assert answers == ["new", "mine", "new"]
    now = tomllib.loads((folder / "problem.toml").read_text())
    assert (now["time_limit"], now["memory_limit"], now["input_file"]) == (3, 99, "a.in")
    assert now["solutions"] == {"a": {"time_limit": 7}}
    said = "updated sample_1.in", "time_limit was 1.5", "kept your sample_2", "kept your memory"
    assert all(words in here.log() for words in said)


@pytest.mark.parametrize("edited", [False, True])
def test_a_problem_that_turns_out_to_be_interactive(here, post, edited):
    post(problem("A"))
    script = here.write("solutions/a.py", "mine") if edited else here.path / "solutions/a.py"
    post(problem("A", interactive=True))
    names = {path.name for path in here.path.glob("samples/a/[!.]*")}
    assert names == {"problem.toml", "generator.py", "interactor.py", "sample_1.txt"}
    assert ("flush" not in script.read_text()) == ("kept your a.py" in here.log()) == edited


def test_a_folder_of_an_earlier_release_loses_nothing(here, post):
    here.write("solutions/a.py", "mine")
    text = "title = 'A'\nurl = 'https://judge.example/A'\ntime_limit = 9\nmemory_limit = 64\n"
    stored = here.write("samples/a/problem.toml", text)
    old = here.write("samples/a/sample_1.in", "old")
    post(problem("A"))
    assert (stored.read_text(), old.read_text()) == (text, "old")
    assert (here.path / "samples/a/sample_2.in").read_text() == "1 2\n"


def test_a_title_that_leaves_only_its_letter_and_named_files(here, post):
    files = {key: {"type": "file", "fileName": f"a'.{key}"} for key in ("input", "output")}
    post(problem("C - Ω", url="https://atcoder.jp/contests/abc1/tasks/abc1_c", **files))
    script = here.path / "solutions/atcoder_abc1_c.py"
    answer = "print(sum(map(int, input().split())))"
    script.write_text(re.sub(r"raise NotImplemented.*", answer, script.read_text()))
    assert here.judge("test").returncode == 0


def test_a_users_sample_does_not_disturb_those_numbered_after_it(here, post):
    def samples(count):
        return [{"input": f"{number}\n", "output": "0\n"} for number in range(1, count + 1)]

    folder = here.path / "samples/a"
    post(problem("A", tests=samples(1)))
    here.write("samples/a/sample_2.in", "mine")
    post(problem("A", tests=samples(4)))
    inputs = [path.read_text() for path in sorted(folder.glob("sample_*.in"))]
    assert inputs == ["1\n", "mine", "3\n", "4\n", "2\n"]
    assert here.log().count("kept your") == 1

    post(problem("A", tests=samples(1)))
    assert not (folder / "sample_3.in").exists()
    assert not (folder / "sample_4.in").exists()
    assert (folder / "sample_2.in").read_text() == "mine"


@pytest.mark.parametrize("interactive", [False, True])
def test_a_warning_names_a_file_that_is_given_as_a_pattern(here, post, interactive):
    post(problem("A", interactive=interactive, input={"type": "regex", "pattern": "a.*txt"}))
    assert "its input is the file a.*txt" in here.log()
