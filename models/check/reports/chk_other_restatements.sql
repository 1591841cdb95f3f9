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
        newer.download_rank as step,
        {%- for name in ['version', 'file', 'content_file'] %}
            older.{{ name }} as old_{{ name }},
            newer.{{ name }} as new_{{ name }},
        {%- endfor %}
        newer.created_at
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

counted as (

    select
        *,
        count(*) over (partition by {{ step }}, digest, nth) as sides_with_it
    from sides

),

unmatched as (

    select * from counted
    where sides_with_it = 1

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

keyed as (

    select
        cells.*,
        row_keys.item_key,
        amounts.line_item,
        amounts.sign * cells.number as amount
    from cells
    inner join row_keys on {{ same(['source_row', 'step', 'side'], 'cells', 'row_keys') }}
    left join {{ ref('pjm_msrs', 'chk_other_amounts') }} as amounts
        on
            cells.download = amounts.file
            and {{ same(['customer_id', 'operating_date', 'column_position'], 'cells', 'amounts') }}
            and amounts.counts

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

-- A restatement names the determinants that changed. If none did, it names the billed columns that PJM changed.
changed_rows as (

    select
        {{ row }},
        min(period_kind) as period_kind,
        case
            when max(last_side) = 'new' then 'added' when min(first_side) = 'old' then 'withdrawn' else 'changed'
        end as how_changed,
        coalesce(
            {{ sorted_words('case when has_changed and line_item is null then column_label end') }},
            {{ sorted_words('case when has_changed then column_label end') }}
        ) as changed,
        min(line_item) as first_line_item
    from compared
    group by {{ row }}

),

lines as (

    select
        {{ row }},
        line_item,
        {{ cents('coalesce(sum(old_amount), 0)') }} as old_amount,
        {{ cents('coalesce(sum(new_amount), 0)') }} as new_amount
    from compared
    group by {{ row }}, line_item

),

priced as (

    select
        changed_rows.*,
        lines.line_item,
        lines.old_amount,
        lines.new_amount,
        bool_or(lines.old_amount <> lines.new_amount) over (partition by lines.{{ row | replace(', ', ', lines.') }})
            as moves_dollars
    from changed_rows
    inner join lines
        on
            {{ same(step.split(', ') + ['period'], 'changed_rows', 'lines') }}
            and coalesce(changed_rows.item_key, '') = coalesce(lines.item_key, '')
    where
        changed_rows.changed is not null
        or changed_rows.how_changed <> 'changed'
        or lines.old_amount <> lines.new_amount

)

-- A change is listed on each line that it moves. One that moves none is listed once.
select
    steps.*,
    'other_' || priced.period_kind as layout,
    priced.period,
    {{ other_period_id('priced.operating_date', 'priced.period') }} as period_id,
    priced.item_key,
    priced.line_item,
    priced.how_changed,
    priced.changed,
    priced.old_amount,
    priced.new_amount
from priced
inner join steps on {{ same(step.split(', '), 'priced', 'steps') }}
where
    priced.old_amount <> priced.new_amount
    or (not priced.moves_dollars and coalesce(priced.line_item, 0) = coalesce(priced.first_line_item, 0))
