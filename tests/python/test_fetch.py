"""`cohortcast fetch`, against a server of the test's own on loopback."""

import hashlib
import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from tenacity import wait_none

from cohortcast.commands.fetch import fetch
from cohortcast.errors import CohortcastError
from cohortcast.fetch.download import ATTEMPTS, download
from cohortcast.fetch.states import find_states
from harness import replay, shared

FIRST = "co-est2024-alldata.csv"


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        name = self.path.rsplit("/", 1)[1]
        self.server.requests.append(name)
        fault = self.server.faults.pop(0) if name == FIRST and self.server.faults else None
        if fault == "silence":
            self.server.released.wait(5)
            return
        if fault == "503" or name not in self.server.files:
            self.send_error(503 if fault else 404)
            return
        body = self.server.files[name].read_bytes()
        body = b"<!DOCTYPE html><html>Down for maintenance</html>" if fault == "html" else body
        self.send_response(200)
        if fault != "cut without a length":
            self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body[:50_000] if fault and fault.startswith("cut") else body)

    def log_message(self, *arguments):
        pass


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setattr(download.retry, "wait", wait_none())
    monkeypatch.setenv("NO_PROXY", "127.0.0.1")
    paths = [*shared("census").iterdir(), *shared("publishers").iterdir()]
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.files = {path.name.lower(): path for path in paths}
        server.requests, server.faults, server.released = [], [], threading.Event()
        server.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        yield server
        server.released.set()
        server.shutdown()


def test_a_fetched_state_runs_every_projection_method(server, tmp_path):
    fetch(["oklahoma"], tmp_path, server.url, 5)
    warehouse = replay(tmp_path, settings={"runs": 1, "horizon_year": 2030})
    assert warehouse.failed_tests == []
    methods = ["cohort_component", "ensemble", "forecast", "hamilton_perry", "microsimulation"]
    assert warehouse.rows(
        "select method, region_id, count(distinct area_id) from projection_by_age_sex"
        " where year = 2030 group by all order by all"
    ) == [(method, "40", 78) for method in methods]


def test_the_manifest_has_each_address_and_hash_and_nothing_comes_twice(server, tmp_path):
    fetch(["OK"], tmp_path, server.url, 5)
    fetched = {path.name for path in tmp_path.iterdir()}
    server.requests.clear()
    fetch(["50"], tmp_path, server.url, 5)
    assert fetched.isdisjoint(server.requests)
    manifest = json.loads((tmp_path / "manifest.json").read_text())
    assert manifest["regions"] == ["40", "50"]
    assert len(manifest["files"]) == len(fetched)
    for entry in manifest["files"]:
        assert entry["url"].startswith(server.url) and entry["url"].endswith(entry["name"])
        assert (
            entry["sha256"] == hashlib.sha256(server.files[entry["name"]].read_bytes()).hexdigest()
        )


@pytest.mark.parametrize("fault", ["503", "html", "cut", "cut without a length", "silence"])
def test_a_bad_answer_is_retried_a_few_times_and_never_becomes_a_file(server, tmp_path, fault):
    server.faults = [fault] * ATTEMPTS
    with pytest.raises(CohortcastError, match=f"Cannot download .*{FIRST}"):
        fetch(["OK"], tmp_path, server.url, 0.3 if fault == "silence" else 5)
    assert server.requests == [FIRST] * ATTEMPTS
    assert [path.name for path in tmp_path.iterdir()] == ["manifest.json"]


def test_a_passing_fault_is_survived(server, tmp_path):
    server.faults = ["cut", "503"]
    fetch(["OK"], tmp_path, server.url, 5)
    assert (tmp_path / FIRST).read_bytes() == server.files[FIRST].read_bytes()


def test_a_changed_file_is_set_aside_and_fetched_again(server, tmp_path):
    fetch(["OK"], tmp_path, server.url, 5)
    (tmp_path / FIRST).write_text("SUMLEV\n1\n")
    fetch(["OK"], tmp_path, server.url, 5)
    assert (tmp_path / FIRST).read_bytes() == server.files[FIRST].read_bytes()
    assert [path.read_text() for path in tmp_path.glob(f".{FIRST}.*")] == ["SUMLEV\n1\n"]


def test_a_required_file_that_the_server_lacks_is_named(server, tmp_path):
    with pytest.raises(
        CohortcastError, match=r"cc-est2024-syasex-39\.csv: the server answered 404"
    ):
        fetch(["ohio"], tmp_path, server.url, 5)


def test_states_go_by_name_postal_code_or_fips():
    words = ["west", "virginia", "Virginia", "new-york", "ok,6", "DC", "06"]
    assert [s.fips for s in find_states(words)] == ["54", "51", "36", "40", "06", "11"]
    assert len(find_states(["all"])) == 51
    with pytest.raises(CohortcastError, match="Did you mean Ohio"):
        find_states(["ohoi"])
