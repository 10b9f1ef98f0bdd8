"""`cohortcast fetch`, against a server of the test's own on loopback."""

import hashlib
import json
import ssl
import threading
from datetime import UTC, datetime, timedelta
from email.utils import format_datetime
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
import trustme

from cohortcast.commands.fetch import fetch
from cohortcast.commands.summary import show_check
from cohortcast.errors import CohortcastError
from cohortcast.fetch.catalog import needs, sources
from cohortcast.fetch.download import ATTEMPTS, download
from cohortcast.fetch.states import find_states
from cohortcast.report.page import write_report
from harness import replay, shared
from invented_state import OPTIONAL, REQUIRED, TRACTS, tract_files, write

pytestmark = pytest.mark.slow

FIRST = "co-est2024-alldata.csv"


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        name = self.path.rsplit("/", 1)[1]
        self.server.requests.append(name)
        faults = self.server.faults.get(name)
        fault = faults.pop(0) if faults else self.server.faults.get("*", "")
        if fault == "silence":
            self.server.released.wait(5)
            return
        if fault[:3].isdigit() or name not in self.server.files:
            self.send_response(int(fault[:3] or 404))
            if fault[4:]:
                self.send_header("Retry-After", fault[4:])
            self.end_headers()
            return
        body = self.server.files[name]
        body = b"<!DOCTYPE html><html>Down for maintenance</html>" if fault == "html" else body
        self.send_response(200)
        if fault != "cut without a length":
            self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body[:-25] if fault.startswith("cut") else body)

    def log_message(self, *arguments):
        pass


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setenv("NO_PROXY", "127.0.0.1")
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.files, server.faults, server.released = REQUIRED | OPTIONAL, {}, threading.Event()
        server.requests, server.waits = [], []
        monkeypatch.setattr(download.retry, "sleep", server.waits.append)
        server.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        yield server
        server.released.set()
        server.shutdown()


def names(folder):
    return {path.name for path in folder.iterdir()} - {"manifest.json"}


def test_a_state_with_every_kind_of_file_is_fetched_built_and_reported(server, tmp_path, capsys):
    fetch(["delaware"], tmp_path / "data", server.url, 5)
    assert names(tmp_path / "data") == set(server.files)
    warehouse = replay(tmp_path / "data", settings={"runs": 1, "horizon_year": 2030})
    assert warehouse.failed_tests == []
    assert warehouse.rows(
        "select method, launch_year from method_status where method = 'forecast'"
    ) == [("forecast", 2025)]
    for mart in ("forecast_by_race", "projection_by_age_sex_race"):
        assert warehouse.value(f"select count(distinct race) from {mart}") == 7
    assert warehouse.rows("from projection_totals where layer = 'tract'") == []
    show_check(warehouse.connection)
    assert "docs/vital-statistics.md" in capsys.readouterr().out
    report = tmp_path / "de.html"
    write_report(warehouse.save(tmp_path / "de.duckdb"), report)
    assert "Borderton town" in report.read_text()


@pytest.mark.parametrize("absent", [None, "de2020.dhc.zip", "de2010.pl.zip"])
def test_tracts_come_with_ages_shapes_and_a_history_that_no_land_divides(server, tmp_path, absent):
    server.files |= {name: body for name, body in tract_files().items() if name != absent}
    fetch(["delaware"], tmp_path, server.url, 5, tracts=True)
    settings = {"horizon_year": 2030, "backtests": False}
    built = replay(tmp_path, ["forecast"], settings, ["rounded_place_ages", "input_boundaries"])
    assert built.failed_tests == []

    def tracts(table):
        return set(TRACTS) & {area for (area,) in built.rows(f"select area_id from {table}")}

    assert tracts("places.totals") == tracts("inputs.input_boundaries") == set(TRACTS)
    assert tracts("places.ages") == (set() if absent == "de2020.dhc.zip" else set(TRACTS))
    earlier = built.value("""select list(population order by area_id) from inputs.input_totals
        where length(area_id) = 11 and year(date) = 2010""")
    assert earlier == (None if absent == "de2010.pl.zip" else [460, 230, 1500])


@pytest.mark.real_data
def test_a_real_state_runs_every_projection_method_without_the_newer_files(server, tmp_path):
    paths = [*shared("census").iterdir(), *shared("publishers").iterdir()]
    server.files = {path.name.lower(): path.read_bytes() for path in paths}
    fetch(["oklahoma"], tmp_path, server.url, 5)
    settings = {"runs": 1, "horizon_year": 2030, "backtests": False}
    warehouse = replay(tmp_path, settings=settings, upto=["rounded_locality_ages"])
    assert warehouse.failed_tests == []
    methods = ["cohort_component", "ensemble", "forecast", "hamilton_perry", "microsimulation"]
    assert warehouse.rows(
        "select method, region_id, count(distinct area_id) from results.rounded_locality_ages"
        " where year = 2030 group by all order by all"
    ) == [(method, "40", 77) for method in methods]


@pytest.mark.parametrize("fault", ["404", "403", "cut without a length"])
@pytest.mark.parametrize("name", OPTIONAL)
def test_an_optional_file_that_failed_is_told_from_one_that_does_not_exist(
    server, tmp_path, capsys, name, fault
):
    server.faults[name] = [fault] * ATTEMPTS
    fetch(["DE"], tmp_path, server.url, 5)
    assert names(tmp_path) == set(server.files) - {name}
    said = capsys.readouterr().out
    assert (f"{name}: not published" in said) == (fault == "404")
    assert (f"/{name}: " in said and "from a browser" in said) == (fault != "404")


def test_the_newest_vintage_is_found_by_its_pattern(server, tmp_path):
    year = datetime.now(UTC).year
    server.files[f"sub-est{min(year, 2030)}_10.csv"] = server.files["sub-est2024_10.csv"]
    server.files["cc-est2025-agesex-10.csv"] = server.files.pop("cc-est2025-syasex-10.csv")
    fetch(["DE"], tmp_path, server.url, 5)
    assert names(tmp_path) == set(server.files) - {"sub-est2024_10.csv"}


def test_the_addresses_follow_each_states_spelling():
    paths = [s.path for need in needs(find_states(["DC", "CT"]), 2027) for s in need.sources]
    for ending in (
        "/District_of_Columbia/dc2020.pl.zip",
        "/2020-2028/cities/totals/sub-est2028_9.csv",
        "/2020-2027/counties/asrh/cc-est2027-alldata-09.csv",
        "/sub-est00int.csv",
    ):
        assert sum(path.endswith(ending) for path in paths) == 1


def test_only_what_the_first_release_required_is_required():
    assert {each.name for each in sources(find_states(["DE"])) if each.is_required} == set(REQUIRED)


def test_a_folder_of_the_first_release_gains_only_what_is_new(server, tmp_path):
    entries = [
        {"name": name, "url": "old", "sha256": hashlib.sha256(content).hexdigest()}
        for name, content in REQUIRED.items()
    ]
    write(tmp_path, REQUIRED | {"manifest.json": json.dumps({"regions": ["50"], "files": entries})})
    fetch(["DE"], tmp_path, server.url, 5)
    assert set(server.requests) & set(server.files) == set(OPTIONAL)
    manifest = json.loads((tmp_path / "manifest.json").read_text())
    assert manifest["regions"] == ["10", "50"]
    assert {entry["name"] for entry in manifest["files"]} == set(server.files)
    for entry in manifest["files"]:
        assert entry["url"] == "old" or entry["url"].endswith("/" + entry["name"])
        assert entry["sha256"] == hashlib.sha256(server.files[entry["name"]]).hexdigest()


def test_a_refusal_lists_every_address_and_files_saved_by_hand_are_accepted(server, tmp_path):
    server.faults["*"] = "403"
    with pytest.raises(CohortcastError) as error:
        fetch(["DE"], tmp_path, server.url, 5)
    listed = [line for line in str(error.value).splitlines() if server.url in line]
    assert {line.split(": ")[0].rsplit("/", 1)[1] for line in listed} == set(server.files)
    write(tmp_path, {name.upper(): content for name, content in REQUIRED.items()})
    fetch(["DE"], tmp_path, server.url, 5)
    assert len(json.loads((tmp_path / "manifest.json").read_text())["files"]) == len(REQUIRED)


def test_a_server_that_is_down_gets_one_try_for_each_further_file(server, tmp_path):
    server.faults["*"] = "503"
    with pytest.raises(CohortcastError):
        fetch(["DE"], tmp_path, server.url, 5)
    assert set(server.requests) >= set(server.files)
    assert len(server.requests) == len(set(server.requests)) + 2 * (ATTEMPTS - 1)


def test_retry_after_is_honored_within_reason(server, tmp_path):
    soon = format_datetime(datetime.now(UTC) + timedelta(seconds=40), usegmt=True)
    server.faults[FIRST] = ["429 7", f"503 {soon}"]
    server.faults["co-est2020-alldata.csv"] = ["429 3600"]
    with pytest.raises(CohortcastError, match=r"2020-alldata\.csv: .* asks to wait 60 minutes"):
        fetch(["DE"], tmp_path, server.url, 5)
    assert server.waits == [7, pytest.approx(35, abs=5)]
    assert FIRST in names(tmp_path)


@pytest.mark.parametrize("fault", ["503", "html", "cut", "cut without a length", "silence"])
def test_a_bad_answer_is_retried_a_few_times_and_never_becomes_a_file(server, tmp_path, fault):
    name = "co-est2020-alldata.csv"
    server.faults[name] = [fault] * ATTEMPTS
    with pytest.raises(CohortcastError, match=f"Cannot download .*{name}"):
        fetch(["DE"], tmp_path, server.url, 1 if fault == "silence" else 5)
    assert server.requests.count(name) == ATTEMPTS
    assert names(tmp_path) == set(server.files) - {name}


def test_a_passing_fault_is_survived(server, tmp_path):
    server.faults[FIRST] = ["cut", "503"]
    fetch(["DE"], tmp_path, server.url, 5)
    assert (tmp_path / FIRST).read_bytes() == server.files[FIRST]


def test_a_changed_file_is_set_aside_and_fetched_again(server, tmp_path):
    fetch(["DE"], tmp_path, server.url, 5)
    (tmp_path / FIRST).write_text("SUMLEV\n1\n")
    fetch(["DE"], tmp_path, server.url, 5)
    assert (tmp_path / FIRST).read_bytes() == server.files[FIRST]
    assert [path.read_text() for path in tmp_path.glob(f".{FIRST}.*")] == ["SUMLEV\n1\n"]


def test_a_required_file_that_the_server_lacks_is_named(server, tmp_path):
    with pytest.raises(
        CohortcastError, match=r"cc-est2024-syasex-39\.csv: the server answered 404"
    ):
        fetch(["ohio"], tmp_path, server.url, 5)


def test_an_unknown_certificate_gets_one_line_until_it_is_trusted(tmp_path, monkeypatch, server):
    authority = trustme.CA()
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    authority.issue_cert("127.0.0.1").configure_cert(context)
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as secure:
        secure.socket = context.wrap_socket(secure.socket, server_side=True)
        secure.files, secure.faults, secure.requests = server.files, {}, []
        threading.Thread(target=secure.serve_forever, args=[0.02], daemon=True).start()
        url = f"https://127.0.0.1:{secure.server_port}"
        with pytest.raises(CohortcastError, match=r"\AThe certificate .* SSL_CERT_FILE\.\Z"):
            fetch(["DE"], tmp_path, url, 5)
        with authority.cert_pem.tempfile() as own:
            monkeypatch.setenv("SSL_CERT_FILE", own)
            fetch(["DE"], tmp_path, url, 5)
        secure.shutdown()
    assert names(tmp_path) == set(server.files)


@pytest.mark.parametrize("scheme", ["http", "ftp"])
def test_a_proxy_that_refuses_or_cannot_be_gets_one_line(server, tmp_path, monkeypatch, scheme):
    server.faults["*"] = "407"
    for name in ("NO_PROXY", "no_proxy"):
        monkeypatch.delenv(name)
    monkeypatch.setenv("http_proxy", f"{scheme}://me:secret@127.0.0.1:{server.server_port}")
    with pytest.raises(CohortcastError, match=r"\AThe proxy .* NO_PROXY\.\Z") as error:
        fetch(["DE"], tmp_path, server.url, 5)
    assert "secret" not in str(error.value)
    assert len(server.requests) <= 1


def test_states_go_by_name_postal_code_or_fips():
    words = ["west", "virginia", "Virginia", "new-york", "ok,6", "DC", "06"]
    assert [s.fips for s in find_states(words)] == ["54", "51", "36", "40", "06", "11"]
    assert len(find_states(["all"])) == 51
    with pytest.raises(CohortcastError, match="Did you mean Ohio"):
        find_states(["ohoi"])


def test_a_site_that_throttles_for_fifteen_seconds_is_waited_out(server, tmp_path, monkeypatch):
    def wait(seconds):
        server.waits.append(seconds)
        if sum(server.waits) >= 15:
            server.faults.clear()

    monkeypatch.setattr(download.retry, "sleep", wait)
    server.faults["*"] = "429"
    fetch(["DE"], tmp_path, server.url, 5)
    assert names(tmp_path) == set(server.files) and len(server.waits) == 2


def test_an_optional_file_that_stays_throttled_is_no_success(server, tmp_path):
    server.faults["de2020.pl.zip"] = ["429"] * 9
    with pytest.raises(CohortcastError, match="kept asking to wait"):
        fetch(["DE"], tmp_path, server.url, 5)


def test_a_new_vintage_is_probed_for_once_and_stands_in_for_a_blocked_file(server, tmp_path):
    server.files["cc-est2024-syasex-44.csv"] = server.files["cc-est2024-syasex-10.csv"]
    server.faults = {FIRST: ["403"], "cc-est2024-syasex-10.csv": ["403"]}
    fetch(["DE", "RI"], tmp_path, server.url, 5)
    assert {"co-est2025-alldata.csv", "cc-est2025-syasex-10.csv"} <= names(tmp_path)
    assert FIRST not in names(tmp_path)
    assert len([name for name in server.requests if name.startswith("sub-est2026")]) == 1
    built = replay(tmp_path, ["forecast"], {"regions": ["10"]}, ["forecast__totals"])
    assert built.value("select min(year) from forecast.totals where launch_id = 'current'") == 2025
