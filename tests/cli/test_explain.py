import json
import math
import re

import pytest

from tests.support import EXAMPLES, record, write

OVER = {"runs.LH.trace.at": {200: 30}, "run_defaults.weather": "precipitation"}


def steps_of(step):
    yield step
    for inner in step["steps"]:
        yield from steps_of(inner)


def derivations(run, path, clause):
    audit = json.loads(run("j551-verify", path, "--explain", clause, "--format", "json").out)
    [findings] = [each["findings"] for each in audit["clauses"] if each["id"] == clause]
    return [(finding, list(steps_of(finding["derivation"]))) for finding in findings if "derivation" in finding]


def calculated(sum_text):
    numbers = re.sub(r"(?<=\d) (dBuV/m|dBuV|dB/m|dBm|dB|MHz)", "", sum_text)
    names = {"log10": math.log10, "sum": lambda *values: sum(values), "mean": lambda *values: sum(values) / len(values)}
    return eval(numbers, names)


def test_every_sum_can_be_done_again_with_a_calculator(run):
    finding, steps = derivations(run, write("car.json", record(OVER, "reading_car")), "6.2.1.1")[0]
    sums = [step["text"].split(" = ")[-2:] for step in steps if step["text"].count(" = ") == 2]
    assert len(sums) >= 4
    for sum_text, result in sums:
        assert calculated(sum_text) == pytest.approx(float(result.split()[0]), abs=3e-4), sum_text
    assert float(sums[0][1].split()[0]) == pytest.approx(finding["margin_db"], abs=1e-4)
    places = {step["place"] for step in steps}
    assert {"/runs/0/trace", "/antennas/0/factor", "/cables/0/loss", "/run_defaults/weather"} <= places
    assert any("conversion" in step["text"] for step in steps) and len(steps) < 35


def test_each_finding_is_explained_from_its_own_run(run):
    changes = {"run_defaults.bandwidth_khz": None, "runs.*.bandwidth_khz": 120, "runs.RV.trace.at": {55: 40}}
    finding, steps = derivations(run, write("car.json", record(changes)), "6.2.1.1")[0]
    assert finding["path"] == "/runs/3/trace"
    assert {step["place"].split("/")[2] for step in steps if step["place"].startswith("/runs/")} == {"3"}


def test_the_tree_fits_the_terminal_and_keeps_the_exit_code(run):
    ran = run("j551-verify", EXAMPLES / "failing.yaml", "--explain", "6.2.1.1")
    assert ran.code == 1 and "margin = " in ran.out
    assert max(map(len, ran.out.splitlines()[1:])) <= 80


def test_what_is_absent_is_named_with_its_place(run):
    ran = run("j551-verify", write("car.json", record({"site.clear_radius_m": None})), "--explain", "5.2.1.1")
    assert "Unknown: the record does not give the clear radius [/site/clear_radius_m]" in " ".join(ran.out.split())


def test_json_has_no_derivation_unasked(run):
    assert "derivation" not in run("j551-verify", EXAMPLES / "failing.yaml", "--format", "json").out


def test_a_clause_that_is_not_there_is_refused(run):
    ran = run("j551-verify", EXAMPLES / "failing.yaml", "--explain", "6.2.11")
    assert ran.code == 2 and "Did you mean" in ran.err


@pytest.mark.parametrize(
    ("expression", "said"),
    [
        ("count(runs)", "Type:  a plain number\nValue: 4\n"),
        ("distinct(runs.side)", "Value: [left, right]"),
        ("quasi_peak_limit at 200 MHz", "Value: 40.4449 dBuV/m"),
        ("site.correlated_with_oats", "Value: unknown, since the record gives no true or false"),
        ("levels(first(runs))", "highest 11 dBuV/m"),
        ("1500 rpm ± speed_tolerance", "Rests on: speed_tolerance"),
        ("quasi_peak_limit", "a curve, from 30 MHz to 1000 MHz"),
    ],
)
def test_eval(expression, said, run):
    ran = run("j551-rules", "eval", "j551-2", write("car.json", record()), expression)
    assert ran.code == 0 and said in ran.out.replace("\n       ", " ")


def test_eval_explains_on_request_and_refuses_a_wrong_expression(run):
    path = write("car.json", record())
    ran = run("j551-rules", "eval", "j551-2", path, "quasi_peak_limit at 200 MHz", "--explain")
    assert "log10(200 MHz / 75 MHz)" in ran.out
    ran = run("j551-rules", "eval", "j551-2", path, "site.clear_radius + 3 MHz")
    assert ran.code == 2 and "Cannot add" in ran.err
