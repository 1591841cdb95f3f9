{{ config(enabled=checking()) }}

with notes as ({{ usable('notes') }}),

earlier as ({{ run_table('earlier_acceptances') }})

-- An acceptance with no amount holds for the one to which it first applied.
select
    notes.* exclude (amount, faults),
    case when not notes.is_for_any_amount then coalesce(notes.amount, earlier.amount) end as amount
from notes
left join earlier using (finding_id)
