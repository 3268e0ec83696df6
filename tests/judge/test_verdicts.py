import signal
import sys
import tracemalloc
from contextlib import closing

import pytest
from conftest import is_gone, wait_until

from dsukit.process.runner import Limits, Runner
from dsukit.process.spawner import Command

STUBBORN = """
    import os, signal, sys, time
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.chdir({folder!r})
    if os.fork() == 0:
        {escape}
        with open("pid.tmp", "w") as file:
            file.write(str(os.getpid()))
        os.rename("pid.tmp", "pid")
        time.sleep(60)
    while not os.path.exists("pid"):
        time.sleep(0.01)
    {then}
"""
DAEMONIZE = "os.setsid(); os.fork() and os._exit(0)"


@pytest.fixture(params=["linux", "portable"])
def platform(request, monkeypatch, here):
    if request.param == "portable":
        monkeypatch.setenv("DSUKIT_PORTABLE", "1")
        here.env["DSUKIT_PORTABLE"] = "1"
    elif sys.platform != "linux":
        pytest.skip("the launcher needs Linux")
    return request.param


def run(code, data=b"", seconds=10, memory_mb=200, output_mb=128):
    with closing(Runner()) as runner:
        limits = Limits(seconds, memory_mb, output_mb)
        return runner.run(Command([sys.executable, "-c", code], {}), data, limits)


@pytest.mark.parametrize(
    ("code", "limits", "verdict"),
    [
        ("print(1)", {}, None),
        ("import time; time.sleep(0.6)", {"seconds": 0.4}, None),
        ("import sys; print('debug' * 99999, file=sys.stderr)", {}, None),
        ("print(1, flush=True); 1 / 0", {}, "RE"),
        ("import os; print(1, flush=True); os.abort()", {}, "RE"),
        ("while True: pass", {"seconds": 0.2}, "TLE"),
        ("import time; time.sleep(60)", {"seconds": 0.2}, "TLE"),
        ("import os\nif os.fork(): os.wait()\nwhile True: pass", {"seconds": 0.3}, "TLE"),
        ("x = []\nwhile True: x.append(b'x' * 10**6)", {"memory_mb": 60}, "MLE"),
        ("x = [0] * 10**15", {}, "MLE"),
        ("while True: print('x' * 9999)", {"output_mb": 2}, "OLE"),
        ("import os\nwhile True: os.write(2, b'x' * 9999)", {"output_mb": 2}, "OLE"),
        ("print('x' * 2**20)", {"output_mb": 1}, "OLE"),
    ],
)
def test_verdict(platform, code, limits, verdict):
    fault = run(code, **limits).fault
    assert (fault and fault[0]) == verdict


def test_finishing_just_over_the_limit_is_tle():
    code = "import os, time\nwhile time.process_time() < 0.201: pass\nos._exit(0)"
    assert run(code, seconds=0.2).fault[0] == "TLE"


def test_a_short_spike_is_mle(monkeypatch):
    monkeypatch.setattr("dsukit.process.runner.TICK", 30)  # no sample can see it
    assert run("b'x' * 60_000_000", memory_mb=50).fault[0] == "MLE"


def test_memory_is_the_scripts_own_beside_a_large_input_that_it_never_reads(platform):
    done = run("print(1)", data=b"1\n" * 50_000_000, memory_mb=30)
    assert (done.fault, done.stdout) == (None, b"1\n")


def test_endless_output_is_not_held_by_the_judge(platform):
    tracemalloc.start()
    done = run("while True: print('x' * 99999)", output_mb=64)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert done.fault[0] == "OLE"
    assert peak < 10**7


@pytest.mark.parametrize("then", ["print(1)", "time.sleep(60)"])
@pytest.mark.slow
def test_no_process_outlives_a_case(here, platform, then):
    here.write(
        "main.py",
        STUBBORN.format(
            folder=str(here.path), escape=DAEMONIZE if platform == "linux" else "", then=then
        ),
    )
    here.write("test/1.in", "")
    here.write("test/1.out", "1")
    code, _ = here.json("test", "main.py", "--time-limit", 0.3)
    assert code == (then != "print(1)")
    wait_until(lambda: is_gone(int((here.path / "pid").read_text())), 2)


@pytest.mark.parametrize(
    ("platform", "number"),
    [("linux", signal.SIGINT), ("linux", signal.SIGKILL), ("portable", signal.SIGTERM)],
    indirect=["platform"],
)
@pytest.mark.parametrize("command", ["test", "stress"])
@pytest.mark.slow
def test_no_process_outlives_the_judge(here, platform, number, command):
    here.write(
        "solutions/a.py", STUBBORN.format(folder=str(here.path), escape="", then="time.sleep(60)")
    )
    here.write("samples/a/generator.py", "print(1)")
    here.write("samples/a/brute.py", "print(1)")
    here.env["TMPDIR"] = str(here.path)  # SIGKILL leaves a scratch folder
    judge = here.start(command, "a", "-j", 1, "--time-limit", 50)
    wait_until((here.path / "pid").exists)
    judge.send_signal(number)
    assert judge.wait(20) == (-9 if number == signal.SIGKILL else 130)
    wait_until(lambda: is_gone(int((here.path / "pid").read_text())), 5)
    assert "Traceback" not in here.log()
