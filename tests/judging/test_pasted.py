import pytest
from judging_kit import ECHO, Problem


@pytest.fixture(autouse=True)
def nothing_was_said_yet(monkeypatch):
    monkeypatch.setattr("dsukit.base.notes._already_printed", set())


@pytest.mark.parametrize("mark", ["", "\ufeff"])
def test_a_plain_script_is_judged_without_remark(tmp_path, capsys, mark):
    assert Problem(tmp_path, mark + ECHO + "\n").judge(answer=b"7").verdict == "AC"
    assert capsys.readouterr().err == ""


def test_an_imported_module_is_carried_and_the_user_is_told(tmp_path, capsys):
    (tmp_path / "mine.py").write_text("SEVEN = 7\n")
    problem = Problem(tmp_path, "from mine import SEVEN\nprint(SEVEN)\n")
    assert problem.judge(answer=b"7").verdict == "AC"
    assert "paste the output of `show`" in capsys.readouterr().err


def test_a_module_that_is_not_carried_is_out_of_reach(tmp_path, monkeypatch):
    (tmp_path / "mine.py").write_text("print(7)\n")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    assert Problem(tmp_path, "__import__('mi' + input())").judge(b"ne\n", b"7").verdict == "RE"


def test_a_script_that_cannot_be_read_is_run_as_it_is(tmp_path, capsys):
    trial = Problem(tmp_path, "import os\nx = = 1\n").judge()
    assert trial.verdict == "RE" and b'sol.py", line 2' in trial.run.stderr
    assert "the file is run alone as it is" in capsys.readouterr().err
