"""The decisions on findings and cautions: those that the check applied, and those made since."""

import json
from collections.abc import Mapping, Sequence
from decimal import Decimal
from functools import lru_cache
from pathlib import Path

import streamlit as st

from msrs import macros
from msrs.dashboard import stored, words
from msrs.dashboard.stored import Stored
from msrs.errors import Failure, Refusal
from msrs.sql import Record, literal
from msrs.store import decisions, undo
from msrs.store.decisions import UNDECIDED, Decision
from msrs.terminal import count, signed_dollars

_FOLLOWS = "The balances, the exit status and the files follow at the next check."
_CAUTIONS = """
    select *, caution_id as finding_id, 'open' as state, amount as whole_amount from fct_cautions
"""
_FINDINGS = """
    from fct_findings
    left join (select finding_id, whole_amount from fct_tracked_findings) using (finding_id)
"""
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
    return _with_decisions(check, _FINDINGS)


def cautions(check: Stored) -> str:
    return _with_decisions(check, _CAUTIONS)


def _with_decisions(check: Stored, rows: str) -> str:
    """With the decisions that the next check will apply, given the same --notes."""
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
    outstanding = f"(state <> 'cleared' and ({decision}) is distinct from 'accepted')"
    return f"""
        select
            found.* replace (
                {decision} as decision, notes.note as note, {outstanding} as is_outstanding
            ),
            found.is_outstanding <> {outstanding} as is_stale,
            found.decision as checked_decision,
            if(is_from_dashboard, null, notes.file) as notes_file,
            if({macros.sql("has_lapsed", *amounts)}, notes.amount, null) as lapsed_from,
            ({decision}, notes.note) is distinct from (found.decision, found.note) as is_pending
        from ({rows}) as found
        left join ({macros.sql("winning_notes", f"({notes})")}) as notes using (finding_id)
    """


def verdict(check: Stored) -> Record:
    """fct_verdict with today's counts. It `is_stale` if what is owed may have moved too."""
    found = f"({findings(check)})"
    today = check.row(f"""
        from
            ({macros.sql("verdict_on_findings", found)}),
            ({macros.sql("verdict_on_cautions", f"({cautions(check)})")}),
            (select bool_or(is_stale) as is_stale from {found})
    """)
    return check.row("from fct_verdict") | today


def outdated(check: Stored, what: str = "is_stale") -> str:
    """A query of each account, month and line with a decision that the check's figures lack."""
    kinds = [findings, *[cautions] * check.has("fct_cautions")]
    return " union ".join(
        f"select customer_id, month, line_item from ({rows(check)}) where {what}" for rows in kinds
    )


def tell(check: Stored) -> None:
    """Says so if the page shows decisions that the check has not seen."""
    if fault := _made(check)[1]:
        return words.notice(fault)
    kinds = {"finding": findings} | ({"caution": cautions} if check.has("fct_cautions") else {})
    changed = [
        count(pending, noun)
        for noun, rows in kinds.items()
        if (
            pending := check.row(f"select count(*) as n from ({rows(check)}) where is_pending")["n"]
        )
    ]
    if changed:
        words.say(
            f"Since this check, the decision on {' and '.join(changed)} has changed. {_FOLLOWS}"
        )


def form(check: Stored, name: str, chosen: str) -> None:
    """Shows and takes the decision on a query's rows: a caution, a finding, or a problem's."""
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
        if refusal := st.session_state.pop(f"not saved: note on {name}", None):
            words.notice(refusal)


def _standing(rows: Sequence[Record]) -> list[str]:
    def some(chosen: list[Record]) -> str:
        if len(rows) == 1:
            return "This caution is" if "caution_id" in rows[0] else "This finding is"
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
        f" now {signed_dollars(each['amount'] or Decimal(0))}."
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

    # The last change to these rows can be undone, on those that are still as it left them.
    undoable = (
        (change, {n: change[n][0] for n in before.keys() & change if change[n][1] == before[n]})
        for change in reversed(undo.read(folder))
    )
    last, restored = next((each for each in undoable if each[1]), ({}, {}))

    def save(decision: str) -> None:
        typed = st.session_state[key].strip()

        def decided(row: Record) -> Decision:
            earlier = before[row["finding_id"]].note
            if not decision:
                return Decision("", None, "" if is_shared else earlier)
            note = (typed or earlier) if is_shared else f"{earlier} {typed}".strip()
            return Decision(decision, row["amount"], note)

        after = {each["finding_id"]: decided(each) for each in rows}
        try:
            decisions.change(folder, after if decision else restored or after, seen)
        except Failure as failure:
            st.session_state[f"not saved: {key}"] = str(failure)
            return
        st.session_state[key] = ""
        # Another page may have changed other findings since this one was drawn.
        kept = undo.read(folder)
        if decision:
            kept.append({name: (before[name], each) for name, each in after.items()})
        elif undone := next((each for each in reversed(kept) if each == last), None):
            for name in restored:
                del undone[name]
        undo.write(folder, kept)

    title = "A new note, in place of the old" if is_shared else "A note to add to each"
    can_undo = any(each.decision or (is_shared and each.note) for each in before.values())
    undoes = f"Takes back the decision{' and its note' * is_shared}."
    undoes = "Puts back what was there before the last change." if restored else undoes
    whom = f" all {len(rows):,}" * (len(rows) > 1)
    with (
        st.form(f"form of {key}", enter_to_submit=False, border=False),
        st.container(horizontal=True, vertical_alignment="bottom"),
    ):
        st.text_input(title if any(each.note for each in before.values()) else "Note", key=key)
        if "caution_id" not in rows[0]:
            st.form_submit_button(f"Dispute{whom}", on_click=save, args=["disputed"])
        st.form_submit_button(f"Accept{whom}", on_click=save, args=["accepted"])
        st.form_submit_button(
            f"Undo{whom}", undoes, on_click=save, args=[""], disabled=not can_undo
        )
