import gc
from concurrent.futures import ThreadPoolExecutor

import pytest

import verifier
from tests.support import record, write
from verifier.archives.parallel import in_order
from verifier.labfiles.model import TraceData


@pytest.fixture
def archive(tmp_path, pack):
    write(tmp_path / "a.json", record())
    write(tmp_path / "b" / "broken.json", "{")
    write(tmp_path / "b" / "c.JSON", record({"site.clear_radius_m": 5}))
    write(tmp_path / "b" / "audit.json", verifier.verify(record(), pack).to_json())
    write(tmp_path / ".hidden" / "d.json", "{")
    return tmp_path


def outcomes(results):
    return [getattr(result, "verdict", "error") for result in results]


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_bad_record_stops_nothing(archive, pack, jobs):
    assert outcomes(verifier.verify_many([archive], pack, jobs=jobs)) == ["compliant", "error", "non_compliant"]


def test_any_executor_can_do_the_work(archive, pack):
    with ThreadPoolExecutor(2) as executor:
        results = verifier.verify_many(archive, pack, executor=executor)
        assert outcomes(results) == ["compliant", "error", "non_compliant"]


def test_a_folder_without_records_is_a_failure(tmp_path, pack):
    [result] = verifier.verify_many([tmp_path], pack)
    assert "No record" in result.error


def test_work_is_taken_on_only_as_results_are_used():
    numbers = iter(range(100_000))
    with ThreadPoolExecutor(1) as executor:
        assert next(in_order(abs, numbers, executor=executor)) == 0
    assert next(numbers) < 10_000


def test_traces_are_freed_without_waiting_for_the_collector(archive, pack):
    def traces_held():
        return sum(type(each) is TraceData for each in gc.get_objects())

    gc.collect()
    gc.disable()
    try:
        before = traces_held()
        results = list(verifier.verify_many(archive, pack))
        assert (len(results), traces_held()) == (3, before)
    finally:
        gc.enable()
