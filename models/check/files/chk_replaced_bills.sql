{{ config(enabled=checking()) }}

with bills as (

    select
        *,
        file in (
            select faults.source_file from {{ ref('pjm_msrs', 'chk_bill_total_faults') }} as faults
            union all
            select issues.file from ({{ run_table('loader_issues') }}) as issues
            where issues.kind = 'no_total'
        ) as is_unsound
    from {{ ref('pjm_msrs', 'chk_bills') }}

)

-- A bill with a wrong or missing total gives way to a sound bill of the same period.
select file from bills
qualify is_unsound and not bool_and(is_unsound) over (partition by customer_id, first_date, last_date)
