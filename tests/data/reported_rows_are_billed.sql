{{ config(enabled=not is_landed()) }}

-- The audit finds a row's dollars by its report, account, period and item. A subject whose line items give
-- another key would have its errors priced at nothing.
with reported as (

    select * from {{ ref('pjm_msrs', 'int_own_rows') }}

),

billed as (

    select distinct
        report,
        customer_id,
        period_id,
        item_id
    from {{ ref('pjm_msrs', 'int_billed_amounts') }}
    where origin = 'inputs'

)

select
    reported.report,
    'has rows with no line item' as fault
from reported
left join billed
    on
        reported.report = billed.report
        and reported.customer_id = billed.customer_id
        and reported.period_id = billed.period_id
        and reported.item_id = billed.item_id
where reported.has_totals and billed.report is null
{% for subject in subjects_with('computed_in') %}
    union distinct
    select
        report,
        'is named by int_{{ subject }}_coverage' as fault
    from {{ ref('pjm_msrs', 'int_%s_coverage' % subject) }}
    where report <> '{{ described(subjects()[subject].layouts[0]).meta.get('abbreviation') }}'
{% endfor %}
