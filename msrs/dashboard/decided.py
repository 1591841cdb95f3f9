"""The decisions on findings: those that the check applied, and those that were made since."""

import json
from collections.abc import Mapping, Sequence
from functools import lru_cache
from pathlib import Path

import streamlit as st

from msrs import macros
from msrs.dashboard import stored, words
from msrs.dashboard.stored import Stored
from msrs.errors import Failure, Refusal
from msrs.sql import Record, literal
from msrs.store import decisions
from msrs.store.decisions import UNDECIDED, Decision
from msrs.terminal import count, signed_dollars

_FOLLOWS = "The verdict, the balances, the exit status and the files follow at the next check."
_SHAPE = json.dumps([dict.fromkeys(("finding_id", *Decision._fields), "varchar")])


@lru_cache(maxsize=1)
def _read(folder: Path, _version: object) -> dict[str, Decision]:
    return decisions.read(folder)


def _made(check: Stored) -> tuple[dict[str, Decision], str]:
    """The decisions in the file, or else why it cannot be read."""
    folder = check.path.parent
    try:
        return _read(folder, stored.decisions_file(folder)), ""
    except (Refusal, OSError) as error:
        return {}, f"Decisions are shown as the check left them, and none can be made. {error}"


def findings(check: Stored) -> str:
    """fct_findings with the decisions that the next check will apply, given the same --notes."""
    made, fault = _made(check)
    listed = json.dumps([{"finding_id": n, **d._asdict()} for n, d in made.items()], default=str)
    notes = "from fct_notes"
    if not fault:
        notes += f"""
            where not is_from_dashboard
            union all by name
            select
                finding_id, nullif(decision, '') as decision, nullif(note, '') as note,
                try_cast(coalesce(made.amount, earlier.amount::text) as decimal(22, 2)) as amount,
                true as is_from_dashboard
            from (select unnest(from_json({literal(listed)}, '{_SHAPE}'), recursive := true)) made
            left join fct_acceptances as earlier using (finding_id)
        """
    amounts = ("notes", "found.amount, whole_amount")
    decision = macros.sql("decision_of", *amounts)
    return f"""
        select
            found.* replace ({decision} as decision, notes.note as note),
            found.decision as checked_decision,
            if(is_from_dashboard, null, notes.file) as notes_file,
            if({macros.sql("has_lapsed", *amounts)}, notes.amount, null) as lapsed_from,
            ({decision}, notes.note) is distinct from (found.decision, found.note) as is_pending
        from fct_findings as found
        left join (select finding_id, whole_amount from fct_tracked_findings) using (finding_id)
        left join ({macros.sql("winning_notes", f"({notes})")}) as notes using (finding_id)
    """


def tell(check: Stored) -> None:
    """Says so if the page shows decisions that the check has not seen."""
    if fault := _made(check)[1]:
        words.notice(fault)
    elif pending := check.values(f"select count(*) from ({findings(check)}) where is_pending")[0]:
        changed = count(int(str(pending)), "finding")
        words.say(f"Since this check, the decision on {changed} has changed. {_FOLLOWS}")


def form(check: Stored, name: str, chosen: str) -> None:
    """Shows and takes the decision on a query's findings: one, or all of a problem's."""
    rows = check.rows(f"from ({chosen}) where lower(state) <> 'cleared' order by finding_id")
    made, fault = _made(check)
    own = [each for each in rows if not each["notes_file"]]
    if not rows:
        return
    with st.container(border=True):
        words.say("\n".join(_standing(rows)))
        if fault:
            words.say(fault)
        elif own:
            _buttons(check.path.parent, f"note on {name}", own, made)
        if refusal := st.session_state.pop("not saved", None):
            words.notice(refusal)


def _standing(rows: Sequence[Record]) -> list[str]:
    def some(chosen: list[Record]) -> str:
        if len(rows) == 1:
            return "This finding is"
        return f"{len(chosen):,} of these {len(rows):,} findings {'are' if chosen[1:] else 'is'}"

    lines = [
        f"{some(chosen)} {decision or 'not decided'}."
        for decision in ("disputed", "accepted", None)
        if (chosen := [each for each in rows if each["decision"] == decision])
    ]
    if len(notes := {each["note"] for each in rows}) > 1:
        lines += ["They have different notes, which are listed below. Each keeps its own."]
    else:
        lines += [f"Note: {note}" for note in notes if note]
    lines += [
        f"You accepted {each['finding_id']} at {signed_dollars(each['lapsed_from'])}, and it is"
        f" now {signed_dollars(each['amount'])}."
        for each in rows
        if each["lapsed_from"] is not None
    ][:3]
    if noted := [each for each in rows if each["notes_file"]]:
        file = noted[0]["notes_file"]
        lines += [f"{some(noted)} in {file}, which wins over this page. Change that file instead."]
    return lines + [_FOLLOWS] * any(each["is_pending"] for each in rows)


def _buttons(folder: Path, key: str, rows: Sequence[Record], seen: Mapping[str, Decision]) -> None:
    """An acceptance holds for the amount that was on the page. Only a shared note is replaced."""
    before = {n: seen.get(n, UNDECIDED) for n in (each["finding_id"] for each in rows)}
    is_shared = len({each.note for each in before.values()}) == 1

    def save(decision: str) -> None:
        typed = st.session_state[key].strip()

        def decided(row: Record) -> Decision:
            earlier = before[row["finding_id"]].note
            if not decision:
                return Decision("", None, "" if is_shared else earlier)
            note = (typed or earlier) if is_shared else f"{earlier} {typed}".strip()
            return Decision(decision, row["amount"], note)

        try:
            decisions.change(folder, {each["finding_id"]: decided(each) for each in rows}, seen)
            st.session_state[key] = ""
        except Failure as failure:
            st.session_state["not saved"] = str(failure)

    title = "A new note, in place of the old" if is_shared else "A note to add to each"
    can_undo = any(each.decision or (is_shared and each.note) for each in before.values())
    undoes = f"Takes back the decision{' and its note' * is_shared}."
    whom = f" all {len(rows):,}" * (len(rows) > 1)
    with (
        st.form(f"form of {key}", enter_to_submit=False, border=False),
        st.container(horizontal=True, vertical_alignment="bottom"),
    ):
        st.text_input(title if any(each.note for each in before.values()) else "Note", key=key)
        st.form_submit_button(f"Dispute{whom}", on_click=save, args=["disputed"])
        st.form_submit_button(f"Accept{whom}", on_click=save, args=["accepted"])
        st.form_submit_button(
            f"Undo{whom}", undoes, on_click=save, args=[""], disabled=not can_undo
        )
