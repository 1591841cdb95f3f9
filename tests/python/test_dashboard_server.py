"""The dashboard's server, and folders that are empty, damaged, replaced or of a release."""

import http.client
import os
import shutil
import signal
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path
from urllib.error import HTTPError
from urllib.parse import quote
from urllib.request import ProxyHandler, build_opener

import duckdb
import pytest
from browsing import FOLDER, serving
from releases import RELEASES, released
from support import msrs, run

from msrs import catalogue

pytestmark = pytest.mark.browser


def test_an_empty_folder_says_what_to_run_and_a_new_build_appears(tab, sample, tmp_path):
    folder = tmp_path / FOLDER
    folder.mkdir()
    check = f"msrs check DOWNLOADS --inputs INPUTS --out '{FOLDER}'"
    with serving(folder) as server:
        tab.open(server)
        tab.sees(f"msrs build INPUTS --out '{FOLDER}'")
        tab.sees("msrs init sample --sample")
        for page, command in (
            ("Findings", check),
            ("DASR Summary", f"msrs build INPUTS --out '{FOLDER}'"),
            ("Bill tie-out", check),
            ("Changes", "--label restated"),
        ):
            tab.go(page)
            tab.sees(command)
        assert list(tmp_path.rglob("*")) == [folder]

        (folder / "check.duckdb").write_text("not a database")
        tab.go("Variances")
        tab.sees(f"{FOLDER}/check.duckdb is damaged")

        shutil.copy(sample.out / "msrs.duckdb", folder)
        with duckdb.connect(folder / "msrs.duckdb"):
            tab.go("Overview")
            tab.sees(f"Another program has {FOLDER}/msrs.duckdb open for writing.")
        tab.go("Day-Ahead Operating Reserves for Negative Congestion Summary")
        tab.sees("4 rows")

        server.send_signal(signal.SIGINT)
        assert server.wait(timeout=30) == 0


def test_no_lock_is_held(tab, shown, tmp_path):
    folder = shutil.copytree(shown, tmp_path / "out")
    with serving(folder) as server:
        tab.open(server, "changes")
        tab.click("Changes", 0)
        tab.rows("Rows")
        tab.close_panel()
        tab.go("Bill tie-out")
        tab.sees("7 lines")

        files = list(folder.rglob("*.duckdb"))
        assert len(files) == 4
        for path in files:
            duckdb.connect(path).close()
        with duckdb.connect(folder / "check.duckdb") as writer:
            writer.execute("delete from fct_bill_tie_out where status = 'not_checked'")
        tab.sees("4 lines")

        server.terminate()
        assert server.wait(timeout=30) == 0
    with socket.socket() as probe:
        assert probe.connect_ex(("127.0.0.1", server.port)) != 0


def test_it_finishes_a_running_query_and_then_stops_cleanly(tab, shown, tmp_path):
    """DuckDB aborts only if a query ends just as Python does, so this holds the wait itself.

    The page's query reads a pipe, so the test knows that it has begun and decides when it ends.
    """
    folder, pipe = shutil.copytree(shown, tmp_path / "out"), tmp_path / "pipe"
    pipe.write_text("1\n")
    rows = f"read_csv('{pipe}', columns = {{n: 'integer'}}, auto_detect = false)"
    with duckdb.connect(folder / "check.duckdb") as writer:
        writer.execute(
            "alter table fct_bill_tie_out rename to kept;"
            f" create view fct_bill_tie_out as from kept where (select count(*) from {rows}) >= 0"
        )
    with serving(folder) as server:
        tab.open(server, "changes")
        plain = pipe.rename(tmp_path / "plain")
        os.mkfifo(pipe)
        tab.page.get_by_role("link", name="Bill tie-out").click()
        with ThreadPoolExecutor(1) as waiting:
            opening = waiting.submit(pipe.open, "w")  # which waits for a reader
            has_begun = wait([opening], 60).done
            os.close(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK))
        with opening.result():
            assert has_begun
            server.terminate()
            with pytest.raises(subprocess.TimeoutExpired):
                server.wait(timeout=6)
            plain.replace(pipe)  # for the page's later queries
        assert server.wait(timeout=90) == 0


def test_a_users_settings_cannot_turn_on_the_agent_api(tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / ".streamlit").mkdir()
    (tmp_path / ".streamlit/config.toml").write_text("[server]\nenableAgentApi = true\n")
    with serving(tmp_path / "out", {"STREAMLIT_SERVER_ENABLE_AGENT_API": "true"}) as server:
        connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=20)
        connection.request("POST", "/_stcore/agent/interact", "{}", server.cookie)
        answer = connection.getresponse()
        assert answer.status >= 400
        assert b"server.enableAgentApi" in answer.read()
        connection.close()


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_it_listens_on_the_loopback_address_only(server):
    sockets = [
        line.split()
        for table in Path("/proc/net").glob("tcp*")
        for line in table.read_text().splitlines()[1:]
    ]
    port, listens = f":{server.port:04X}", "0A"
    listening = [each[1] for each in sockets if each[1].endswith(port) and each[3] == listens]
    assert listening == [f"0100007F{port}"]


@pytest.mark.parametrize(
    ("host", "origin", "has_token", "status"),
    [
        ("localhost", "localhost:{}", True, 101),
        ("localhost", "localhost:{}", False, 403),
        ("rebound.invalid", "rebound.invalid:{}", True, 403),
        ("localhost", "elsewhere.invalid", True, 403),
        ("localhost", "localhost:1", True, 403),
    ],
)
def test_only_its_own_page_may_read_or_decide(server, host, origin, has_token, status):
    connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=20)
    headers = {
        "Host": f"{host}:{server.port}",
        "Origin": f"http://{origin.format(server.port)}",
        **(server.cookie if has_token else {}),
        "Connection": "Upgrade",
        "Upgrade": "websocket",
        "Sec-WebSocket-Version": "13",
        "Sec-WebSocket-Key": "A" * 22 + "==",
    }
    connection.request("GET", "/_stcore/stream", headers=headers)
    assert connection.getresponse().status == status
    connection.close()


def test_nothing_is_shown_without_the_printed_secret(tab, server):
    for path in ("", "findings?token=é", f"findings?token={server.token[:-1]}", "media/any.csv"):
        with pytest.raises(HTTPError, match="403") as refused:
            build_opener(ProxyHandler({})).open(f"{server.url}/{quote(path, '/?=')}")
        assert b"Open the whole address that msrs dashboard printed" in refused.value.read()
        refused.value.close()
    tab.open(server, "bill")
    assert server.token not in tab.page.url
    tab.page.reload()
    tab.sees("7 lines")


def test_refusals(server, shown, tmp_path):
    assert "does not exist" in msrs("dashboard", tmp_path / "absent", expect=2).err
    assert "is not a folder" in msrs("dashboard", shown / "msrs.duckdb", expect=2).err
    taken = msrs("dashboard", shown, "--port", server.port, expect=2).err
    assert f"Port {server.port} cannot be used" in taken

    without = "import sys; sys.modules['streamlit'] = None; from msrs.cli import main; main()"
    refused = run(
        sys.executable, "-c", without, "dashboard", shown, "--port", server.port, expect=2
    )
    assert 'pip install ".[dashboard]"' in refused.err


@pytest.mark.parametrize("commit", RELEASES)
def test_every_page_opens_a_released_folder(tab, once, commit):
    with serving(released(once, commit) / "out") as server:
        tab.open(server)
        if RELEASES[commit] == 1:
            tab.sees("An earlier msrs made this check, and kept no findings")
            for page in ("Daily tie-out", "Restatements", "Other reports"):
                tab.go(page)
                tab.sees("An earlier msrs made this check")
        else:
            assert tab.column("Findings", "Amount ($)") == ["+250.00", "+90.00", "+14.47"]
            is_earlier = "An earlier msrs made this check, and kept no verdict." in tab.text()
            assert is_earlier == (RELEASES[commit] == 2)
            tab.click("Findings", 1)
            tab.explains("but PJM's own operands give 44811.33")
            tab.close_panel()
            tab.go("Restatements")
            tab.sees("The check found no row that PJM changed")
        for page in ("Balances", "Invoices", "Accrual", "Costs"):
            tab.go(page)
            is_earlier = "An earlier msrs made this check, and kept no" in tab.text()
            assert is_earlier == (RELEASES[commit] < 3)
            assert "states no total due" not in tab.text()  # which no release looked for
        tab.go("Variances")
        tab.click("Variances", 0)
        tab.explains("but PJM's own operands give 44811.33")
        tab.close_panel()

        tab.go("Overview")
        assert tab.rows("Line items")
        for report in catalogue.abbreviations():
            layout = catalogue.layouts_of(report)[0]
            tab.go(layout.meta["short_name"])
            figure = next(each for each in layout.columns if "formulas" in each.meta)
            tab.click("Report", 0, figure.csv_name)
            tab.explains(f"{figure.number} {figure.csv_name} =", ".csv, line")
            tab.close_panel()

        tab.go("Bill tie-out")
        tab.click("Bill", 1)
        if RELEASES[commit] == 1:
            assert tab.column("Cells", "PJM less ours") == ["90"]
        else:
            assert "+90.00" in tab.column("Bridge", "Amount ($)")
        tab.close_panel()
        tab.go("Changes")
        tab.click("Changes", 0)
        assert tab.column("Rows", "What changed")[0].startswith("RT Load from 36921.323706 to")
