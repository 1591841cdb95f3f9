{{ config(enabled=checking(), post_hook=refuse_errors()) }}

with settings as (

    select * from {{ ref('pjm_msrs', 'int_settings') }}

),

held_to_inputs as (

    select * from {{ ref('pjm_msrs', 'chk_formulas') }}
    where input_name is not null

),

with_dollars as (

    select
        file,
        line
    from {{ ref('pjm_msrs', 'chk_formula_amounts') }}
    where not_recomputed <> 0

),

-- The member's load is of a whole hour, day or month, so it cannot be split among several rows.
shared_periods as (

    select
        held_to_inputs.file,
        held_to_inputs.line,
        held_to_inputs.report,
        held_to_inputs.input_name,
        other_rows.period
    from {{ ref('pjm_msrs', 'chk_other_rows') }} as other_rows
    inner join held_to_inputs
        on
            other_rows.layout_id = held_to_inputs.layout_id
            and other_rows.operating_date between held_to_inputs.first_date and held_to_inputs.last_date
    where other_rows.stands
    group by
        held_to_inputs.file, held_to_inputs.line, held_to_inputs.report, held_to_inputs.input_name,
        other_rows.customer_id, other_rows.period
    having count(*) > 1 or min(other_rows.period_kind) = 'interval'

)

select
    'error' as severity,
    'several_rows_for_load' as kind,
    'formulas' as input_name,
    shared_periods.file,
    shared_periods.line,
    cast(null as string) as column_name,
    cast(null as string) as value,
    shared_periods.report || ' has several rows for one account in one hour, day or month, such as at '
    || min(shared_periods.period) || '. Your ' || shared_periods.input_name || ' cannot be compared with one of '
    || 'them. Remove this formula.' as message
from shared_periods
cross join settings
where settings.has_inputs
group by shared_periods.file, shared_periods.line, shared_periods.report, shared_periods.input_name

union all
select distinct
    'warning' as severity,
    'unused_formula' as kind,
    'formulas' as input_name,
    held_to_inputs.file,
    held_to_inputs.line,
    cast(null as string) as column_name,
    cast(null as string) as value,
    'Your inputs have no ' || held_to_inputs.input_name || ', so this column was not compared.' as message
from held_to_inputs
cross join settings
where
    settings.has_inputs
    and held_to_inputs.input_name not in (select loads.input_name from {{ ref('pjm_msrs', 'chk_own_loads') }} as loads)

union all
select
    'warning' as severity,
    'rows_not_recomputed' as kind,
    'downloads' as input_name,
    min_by(file, source_row) as file,
    min_by(line, source_row) as line,
    column_number as column_name,
    cast(null as string) as value,
    'This column could not be recomputed on ' || cast(count(*) as string)
    || case when count(*) = 1 then ' row' else ' rows' end || ' of ' || report || ', where ' || case fault
        when 'blank_operand' then 'an operand is blank or not a number'
        when 'zero_divisor' then 'a divisor is zero'
        else 'the result has over 23 digits'
    end || '. No dollars rest on it there.' as message
from {{ ref('pjm_msrs', 'chk_formula_cells') }}
-- Rows with dollars are a caution instead.
anti join with_dollars using (file, line)
where fault is not null and (unit <> 'dollars' or coalesce(pjm_number, 0) = 0)
group by report, column_number, fault
