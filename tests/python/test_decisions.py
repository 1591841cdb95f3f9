"""decisions.csv: nothing in it is lost, and every check of its folder reads it."""

from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from pathlib import Path

import pytest
from pjm_folder import orch
from support import msrs, query, read_csv, write_files

from msrs.errors import Refusal
from msrs.store import decisions, undo
from msrs.store.decisions import UNDECIDED, Decision

NOTE = '=HYPERLINK("x"), **é** <b>\nEnd of Report'
DISPUTED = Decision("disputed", Decimal("-5.00"), NOTE)
ACCEPTED = Decision("accepted", Decimal("7.00"), "")


def overcharged(errors):
    """Account 1's ORCh for six days, each too high on line 1370 by its dollars in `errors`."""
    download = orch(1, range(1, 7), 8, dict.fromkeys(range(1, 7), 100))
    for day, error in errors.items():
        row = f"11/{day:02}/2017,100000,100,0,100000,"
        download = download.replace(f"{row}100,", f"{row}{100 + error},")
    return download


def finding(day):
    return f"ORCh-1-201711{day:02}-1370-formula"


def test_a_note_stays_text_and_a_decision_can_be_taken_back(tmp_path):
    decisions.change(tmp_path, {"a": DISPUTED, "b": ACCEPTED}, {})
    assert decisions.read(tmp_path) == {"a": DISPUTED, "b": ACCEPTED}
    assert read_csv(tmp_path / "decisions.csv")[0] == {
        **{"finding_id": "a", "decision": "disputed", "amount": "-5.00", "note": f"'{NOTE}"}
    }
    decisions.change(tmp_path, {"a": UNDECIDED}, {"a": DISPUTED})
    assert [row["finding_id"] for row in read_csv(tmp_path / "decisions.csv")] == ["b"]


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8-sig"])
def test_what_the_user_added_in_a_spreadsheet_is_kept(tmp_path, encoding):
    saved = "Ticket,Finding ID,Decision\r\nT-1,a,Accepted\r\nCafé,b,disputed\r\nT-3,d,\r\n"
    write_files(tmp_path, {"decisions.csv": saved.encode(encoding)})
    decisions.change(tmp_path, {"a": UNDECIDED, "c": ACCEPTED}, decisions.read(tmp_path))
    assert (tmp_path / "decisions.csv").read_text("utf-8").splitlines() == [
        "\ufeffTicket,Finding ID,Decision,amount,note",  # or Excel would show "CafÃ©"
        *("T-1,a,,,", "Café,b,disputed,,", "T-3,d,,,", ",c,accepted,7.00,"),
    ]


def test_many_pages_at_once_lose_nothing(tmp_path):
    names = [f"finding-{n}" for n in range(24)]
    with ThreadPoolExecutor(8) as pages:
        list(pages.map(lambda name: decisions.change(tmp_path, {name: ACCEPTED}, {}), names))
    assert decisions.read(tmp_path) == dict.fromkeys(names, ACCEPTED)


HEADER = "finding_id,decision,amount,note\n"


@pytest.mark.parametrize(
    ("saved", "note", "said"),
    [
        (f"{HEADER}a,disputed,,another page's\n", "", "was changed elsewhere"),
        (HEADER, "x" * 30_001, "at most 30,000 characters"),
        (HEADER, "\x07", "no control character"),
        ("finding_id;decision\nb;accepted\n", "", "line 1: The first line must be"),
        (f"{HEADER}b,maybe,,\n", "", "line 2: A decision is disputed, accepted or blank"),
        (f"{HEADER}b,accepted,much,\n", "", 'line 2: The amount "much" is neither a number nor'),
        (f"{HEADER}b,accepted,,\nb,disputed,,\n", "", "line 3: An earlier row is also about b"),
        (f"{HEADER}b,accepted,,\nb,,,\n", "", "line 3: An earlier row is also about b"),
        (f"{HEADER},,,call PJM\n", "", "line 2: This row has no finding_id"),
        (f"{HEADER}b,accepted,,one, two\n", "", "line 2: This row has more fields"),
        (f'{HEADER}b,accepted,,"open\nc,accepted,,\n', "", "line 2:"),
    ],
    ids=range(11),
)
def test_a_change_that_could_lose_something_is_refused(tmp_path, saved, note, said):
    write_files(tmp_path, {"decisions.csv": saved})
    with pytest.raises(Refusal, match=said):
        decisions.change(tmp_path, {"a": Decision("accepted", None, note)}, {})
    assert (tmp_path / "decisions.csv").read_text() == saved


def test_a_file_that_is_held_open_stays_whole(tmp_path, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    decisions.change(tmp_path, {"a": DISPUTED}, {})
    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(Refusal, match=r"Nothing was saved.*Excel"):
        decisions.change(tmp_path, {"b": ACCEPTED}, {})
    assert decisions.read(tmp_path) == {"a": DISPUTED}
    assert not list(tmp_path.glob("*.new"))


def test_every_check_reads_them_and_notes_win(tmp_path):
    """The output folder is the folder of downloads, where the file must not pass for one."""
    out = write_files(tmp_path / "pjm", {"orch.csv": overcharged({1: 7, 2: 7, 3: 7, 4: 9, 5: 7})})
    made = dict.fromkeys(map(finding, (1, 2, 3, 4, 6)), ACCEPTED) | {finding(5): DISPUTED}
    decisions.change(out, made, {})
    before = (out / "decisions.csv").read_bytes()
    notes = f"finding_id,decision,note\n{finding(2)},disputed,mine\n{finding(3)},,\n"
    write_files(tmp_path, {"notes.csv": notes})

    printed = msrs("check", "pjm", "--out", "pjm", "--notes", "notes.csv", cwd=tmp_path, expect=1)
    assert [(row["decision"], row["note"]) for row in read_csv(out / "findings.csv")] == [
        *(("accepted", ""), ("disputed", "mine"), ("accepted", ""), ("", "")),
        ("disputed", f"'{NOTE}"),
    ]
    assert [line for line in printed.out.splitlines() if line.startswith("Warning")] == [
        f"Warning: pjm/decisions.csv, line 5: {finding(4)} was accepted at +$7.00, and is now"
        " +$9.00. To accept it again, write the new amount."
    ]
    gone = query(out / "check.duckdb", "select finding_id from fct_notes where status = 'past'")
    assert gone == [{"finding_id": finding(6)}]
    assert (out / "decisions.csv").read_bytes() == before


def test_what_undo_needs_is_kept_as_privately_as_the_decisions(tmp_path):
    accepted = decisions.Decision("accepted", Decimal("1.50"), "Mine")
    decisions.change(tmp_path, {"a": accepted}, {})
    (tmp_path / decisions.NAME).chmod(0o600)
    changes = [{"a": (decisions.Decision("accepted", "any", ""), accepted)}]
    undo.write(tmp_path, [{}, *changes])
    assert undo.read(tmp_path) == changes
    assert (tmp_path / ".msrs-undo").stat().st_mode & 0o777 == 0o600
    (tmp_path / ".msrs-undo").write_text('[{"a": 1}]')
    assert undo.read(tmp_path) == []
