-- The law's own rule, with no time zone library. Since 2007 the clocks change on the second Sunday
-- of March and the first of November; before, on the first Sunday of April and the last of October.
with days as (

    select
        operating_date,
        count(*) as hours,
        count(distinct ept_hour_ending) as ept_labels,
        count(distinct gmt_hour_ending) as gmt_labels,
        max(hour_id) - min(hour_id) + 1 as hours_spanned,
        count(case when substr(ept_hour_ending, 12) = '02*' then 1 end) as starred_hours,
        count(case when substr(ept_hour_ending, 12) = '03' then 1 end) as third_hours
    from {{ ref('pjm_msrs', 'dim_hours') }}
    group by operating_date

),

expected as (

    select
        *,
        case
            when {{ day_number('operating_date') }} % 7 <> 3 then 24
            when year(operating_date) >= 2007
                then
                    case
                        when month(operating_date) = 3 and day(operating_date) between 8 and 14 then 23
                        when month(operating_date) = 11 and day(operating_date) <= 7 then 25
                        else 24
                    end
            when month(operating_date) = 4 and day(operating_date) <= 7 then 23
            when month(operating_date) = 10 and day(operating_date) >= 25 then 25
            else 24
        end as expected_hours
    from days

)

select * from expected
where
    hours <> expected_hours
    or ept_labels <> expected_hours
    or gmt_labels <> expected_hours
    or hours_spanned <> expected_hours
    or starred_hours <> case when expected_hours = 25 then 1 else 0 end
    or third_hours <> case when expected_hours = 23 then 0 else 1 end
