{{ config(enabled=checking()) }}

{%- set step = 'report, customer_id, operating_date, step' %}
{%- set row = step ~ ', period, item_key' %}

with downloads as (

    select * from {{ ref('pjm_msrs', 'chk_other_downloads') }}
    where not is_rival

),

steps as (

    select
        newer.report,
        newer.customer_id,
        newer.operating_date,
        {%- for name in ['file', 'content_file'] %}
            older.{{ name }} as old_{{ name }},
            newer.{{ name }} as new_{{ name }},
        {%- endfor %}
        newer.download_rank as step
    from downloads as newer
    inner join downloads as older on {{ same(['report', 'customer_id', 'operating_date'], 'newer', 'older') }}
    where newer.download_rank + 1 = older.download_rank and newer.content_file <> older.content_file

),

sides as (

    {% for side, other in [('new', 'old'), ('old', 'new')] -%}
        select
            other_rows.*,
            steps.step,
            '{{ side }}' as side,
            steps.{{ side }}_file as download,
            steps.{{ other }}_file as other_download,
            row_number() over (
                partition by steps.new_file, steps.customer_id, steps.operating_date, other_rows.digest
                order by other_rows.source_row
            ) as nth
        from {{ ref('pjm_msrs', 'chk_other_rows') }} as other_rows
        inner join steps
            on
                other_rows.file = steps.{{ side }}_content_file
                and {{ same(['customer_id', 'operating_date'], 'other_rows', 'steps') }}
        {{ 'union all' if not loop.last }}
    {% endfor %}

),

unmatched as (

    select * from sides
    qualify count(*) over (partition by {{ step }}, digest, nth) = 1

),

listed as ({{ other_cells('unmatched') }}),

-- A column that only one of the two downloads has is no change, and no part of a row's key.
cells as (

    select
        listed.*,
        other_columns.source_file is not null as is_shared
    from listed
    left join {{ ref('pjm_msrs', 'stg_other_columns') }} as other_columns
        on
            listed.other_download = other_columns.source_file
            and listed.column_key = coalesce(other_columns.column_key, other_columns.column_name)

),

row_keys as ({{ item_keys('cells', step ~ ', side, period', "column_use = 'key' and is_shared") }}),

billed as (

    select
        source_row,
        step,
        side,
        amounts.*
    from unmatched
    inner join {{ ref('pjm_msrs', 'chk_other_amounts') }} as amounts
        on unmatched.download = amounts.file and {{ same(['customer_id', 'operating_date'], 'unmatched', 'amounts') }}
    where amounts.counts and {{ is_billed_on('unmatched.source_row', 'amounts.condition_line') }}

),

keyed as (

    select
        cells.*,
        coalesce(row_keys.item_key, '') as item_key,
        amounts.line_item,
        amounts.sign * cells.number as amount
    from cells
    inner join row_keys on {{ same(['source_row', 'step', 'side'], 'cells', 'row_keys') }}
    left join billed as amounts on {{ same(['source_row', 'step', 'side', 'column_position'], 'cells', 'amounts') }}

),

compared as (

    select
        {{ row }},
        min(period_kind) as period_kind,
        min(side) as first_side,
        max(side) as last_side,
        min(coalesce(column_number, column_key)) as column_label,
        min(line_item) as line_item,
        sum(case when side = 'old' then amount end) as old_amount,
        sum(case when side = 'new' then amount end) as new_amount,
        min(column_use) = 'figure' and min(side) <> max(side) and {{ differ(
            "min(case when side = 'old' then number end)", "min(case when side = 'new' then number end)"
        ) }} as has_changed
    from keyed
    group by {{ row }}, column_key

),

changed_rows as (

    select
        {{ row }},
        'other_' || min(period_kind) as layout,
        case when max(last_side) = 'new' then 'added' when min(first_side) = 'old' then 'withdrawn' else 'changed' end
            as change,
        {{ sorted_words('case when has_changed and line_item is null then column_label end') }} as determinants,
        {{ sorted_words('case when has_changed then column_label end') }} as changed_columns
    from compared
    group by all

)

select
    changed_rows.* exclude (item_key),
    nullif(item_key, '') as item_key,
    {{ other_period_id('operating_date', 'period') }} as period_id,
    line_item,
    sum(old_amount) as old_amount,
    sum(new_amount) as new_amount
from changed_rows
inner join compared using ({{ row }})
group by all
