{{ config(enabled=checking(), post_hook=refuse_errors()) }}

with figures as ({{ run_table('table_figures') }}),

-- The inputs that msrs knows have their own rules.
table_rows as not materialized (

    select * from {{ ref('pjm_msrs', 'chk_table_rows') }}
    inner join figures using (figure_id)
    where not figures.is_input

),

repeated as (

    select
        table_name,
        file,
        max(line) as line,
        'line ' || min(line) as detail,
        if(bool_and(is_bare_02) and not exists (
            select 1 from table_rows as later
            where later.figure_id = table_rows.figure_id and later.hour_slot = table_rows.hour_slot + to_hours(1)
        ), 'second_bare_02', 'repeated_row') as kind,
        count(distinct figure) < count(*) and bool_or(is_sum and figure <> 0) as is_summed_twice
    from table_rows
    where is_sum or is_bare_02
    group by figure_id, table_name, file, customer_id, hour_slot, interval_slot, first_date, last_date, other_key
    having count(*) > 1

),

faulty as (

    select
        table_name,
        file,
        line,
        unnest(fault)  -- noqa: AL03
    from table_rows
    where fault is not null

),

faults as (

    select distinct
        table_name,
        file,
        line,
        case when kind = 'not_an_hour' then {{ why_not_an_hour('column_name', 'value') }} else kind end as kind,
        column_name,
        value,
        'decimal(38,15)' as detail
    from faulty

    union all by name
    select distinct * exclude (is_summed_twice) from repeated
    where kind = 'second_bare_02'

)

select
    messages.severity,
    kind,
    table_name as input_name,
    file,
    line,
    column_name,
    value,
    replace(messages.message, '<detail>', detail) as message
from faults
inner join {{ ref('pjm_msrs', 'int_fault_messages') }} as messages using (kind)
where messages.severity = 'error'
qualify row_number() over (partition by file, kind order by line) <= 1000

union all by name
select
    'warning' as severity,
    kind,
    table_name as input_name,
    file,
    min(line) as line,
    'This row has the same account, time and keys as ' || min_by(detail, line) || ', and a figure is repeated. '
    || 'Both are in the sum. If one is a copy, remove it.' as message
from repeated
where is_summed_twice and kind = 'repeated_row'
group by kind, table_name, file
