{{ config(enabled=not is_landed()) }}

-- A row's dollars are found by its report, account, period and item. A subject whose line items gave another key
-- would have its errors priced at nothing.
{% for subject in subjects().values() if subject.layouts -%}
    {%- set table = described(subject.layouts[0]) -%}
    {%- set key = row_key(table, 'settled') -%}
    select
        '{{ table.meta.get('abbreviation') }}' as report,
        settled.customer_id
    from {{ computed_in(subject.layouts[0]) }} as settled
    where
        settled.scenario = 'inputs' and settled.is_reported and not exists (
            select 1 from {{ ref('pjm_msrs', 'int_billed_amounts') }} as billed
            where
                billed.report = '{{ table.meta.get('abbreviation') }}'
                and billed.customer_id = settled.customer_id
                and billed.period_id = {{ key.period_id }}
                and billed.item_id = {{ key.item_id }}
        )
    {{ 'union all' if not loop.last }}
{% endfor %}
