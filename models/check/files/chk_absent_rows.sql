{{ config(enabled=checking()) }}

{%- set day = ['report', 'customer_id', 'operating_date'] %}

with layouts as ({{ run_table('layout_keys') }}),

periods as (

    select * from {{ ref('pjm_msrs', 'chk_periods') }}
    where period = labels[1]

),

downloads as (

    select * from {{ ref('pjm_msrs', 'chk_other_downloads') }}
    where download_rank = 1 and not is_rival

),

files as (

    select distinct
        source_file as file,
        layout_id
    from {{ ref('pjm_msrs', 'stg_other_columns') }}

),

kinds as (

    select distinct
        layout_id,
        time_kind as period_kind
    from {{ ref('pjm_msrs', 'chk_links') }}

),

key_days as (

    select
        month_keys.* exclude (layout_id),
        days.first_date as operating_date,
        days.last_date
    from {{ ref('pjm_msrs', 'chk_month_keys') }} as month_keys
    inner join kinds using (layout_id)
    semi join layouts on month_keys.layout_id = layouts.layout_id and layouts.is_settled
    inner join periods as days
        on month_keys.month = days.month_slot and days.period_kind = if(kinds.period_kind = 'month', 'month', 'date')
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
    where days.last_date >= settings.first_date and days.first_date <= settings.last_date

),

-- A day is covered, or else unpublished until its statement comes. One that is in doubt, or had not ended, is neither.
days as (

    select
        key_days.* replace (coalesce(downloads.file, key_days.file) as file),
        downloads.file is not null as is_covered,
        downloads.version
    from key_days
    left join downloads using ({{ day | join(', ') }})
    anti join {{ ref('pjm_msrs', 'chk_rival_rows') }} using ({{ day | join(', ') }})
    where
        case
            when downloads.file is null
                then not exists (
                    select 1 from {{ ref('pjm_msrs', 'chk_bills') }} as bills
                    where {{ same(['customer_id', 'month'], 'bills', 'key_days') }} and bills.is_monthly_statement
                )
            else coalesce(key_days.last_date < cast(downloads.created_at as date), true)
        end

),

printed as (

    select
        {{ day | join(', ') }},
        row_key,
        flatten(list(periods)) as labels
    from {{ ref('pjm_msrs', 'chk_report_keys') }}
    group by all

),

short_days as (

    select
        days.*,
        layout_id,
        kinds.period_kind,
        printed.labels as printed_labels,
        array_to_string(
            [concat(key_cells[list_position(days.key_names, name)]) for name in layouts.column_names], chr(31)
        ) as cells
    from days
    inner join files using (file)
    inner join layouts using (layout_id)
    inner join kinds using (layout_id)
    left join printed using ({{ day | join(', ') }}, row_key)
    where layouts.is_settled and not exists (
        select 1 from periods
        where
            periods.period_kind = kinds.period_kind and periods.first_date = days.operating_date
            and periods.periods_in_day = list_unique(printed.labels)
    )

)

-- Such a row has its keys and no figure. Its number is below zero, so that it is no line of a file.
select
    {{ day | join(', ') }},
    layout_id,
    short_days.period_kind,
    periods.period,
    version,
    file,
    -row_number() over (order by report, customer_id, periods.period, row_key) as source_row,
    source_row as line,
    cells,
    cast(null as string) as figures,
    is_covered
from short_days
inner join periods on short_days.period_kind = periods.period_kind and short_days.operating_date = periods.first_date
where not coalesce(list_has_any(printed_labels, periods.labels), false)
