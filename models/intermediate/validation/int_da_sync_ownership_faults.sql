with owners as ({{ usable('resource_owners') }}),

rounded_shares as (

    select distinct
        source_file,
        source_line
    from ({{ bad_cells(['resource_owners']) }}) as cells
    where kind = 'rounded'

),

-- A share that was rounded may have gained half of its last place.
periods as (

    select
        owners.*,
        coalesce(owners.start_date, date '0001-01-01') as first_day,
        coalesce(owners.end_date, date '9999-12-31') as last_day,
        case when rounded_shares.source_line is null then 0 else 0.0000005 end as rounding
    from owners
    left join rounded_shares
        on owners.source_file = rounded_shares.source_file and owners.source_line = rounded_shares.source_line

),

overlaps_of_one_owner as (

    select
        later.source_file,
        later.source_line,
        later.start_date,
        min(earlier.source_file || ', line ' || cast(earlier.source_line as string)) as other_row
    from periods as later
    inner join periods as earlier
        on
            later.mrkt_resrc_id = earlier.mrkt_resrc_id
            and later.customer_id = earlier.customer_id
            and later.first_day > earlier.first_day
            and later.first_day <= earlier.last_day
    group by later.source_file, later.source_line, later.start_date

),

-- The sum of the shares can only rise on a day when a period starts.
shares_at_each_start as (

    select
        opening.source_file,
        opening.source_line,
        opening.mrkt_resrc_id,
        opening.start_date,
        opening.resrc_own_share,
        sum(running.resrc_own_share) as all_shares,
        sum(running.rounding) as rounding
    from periods as opening
    inner join periods as running
        on
            opening.mrkt_resrc_id = running.mrkt_resrc_id
            and opening.first_day between running.first_day and running.last_day
    where opening.resrc_own_share <= 1 and running.resrc_own_share <= 1
    group by
        opening.source_file, opening.source_line, opening.mrkt_resrc_id,
        opening.start_date, opening.resrc_own_share

),

issues as (

    select
        'share_out_of_range' as kind,
        source_file,
        source_line,
        'resrc_own_share' as column_name,
        {{ plain_number('resrc_own_share') }} as value,
        'A share is above 0 and at most 1. Write half as 0.5.' as message
    from owners
    where resrc_own_share <= 0 or resrc_own_share > 1

    union all
    select
        'shares_above_one' as kind,
        source_file,
        source_line,
        'resrc_own_share' as column_name,
        {{ plain_number('resrc_own_share') }} as value,
        'The shares of resource ' || cast(mrkt_resrc_id as string) || ' add up to '
        || {{ plain_number('all_shares') }} || coalesce(' on ' || {{ date_label('start_date') }}, '')
        || ', which is above 1. Correct a share or its dates.' as message
    from shares_at_each_start
    where all_shares - rounding > 1

    union all
    select
        'ownership_overlaps' as kind,
        source_file,
        source_line,
        'start_date' as column_name,
        {{ date_label('start_date') }} as value,
        'This period overlaps that of the same owner at ' || other_row || '. End that one first.' as message
    from overlaps_of_one_owner

    union all
    select
        'ends_before_start' as kind,
        source_file,
        source_line,
        'end_date' as column_name,
        {{ date_label('end_date') }} as value,
        'The period ends before its start_date. Correct one of them.' as message
    from owners
    where end_date < start_date

)

select
    'error' as severity,
    kind,
    'resource_owners' as input_name,
    source_file as file,
    source_line as line,
    column_name,
    value,
    message
from issues
