{#-
    A warning for each account, zone and month of an hourly input that lacks some hour between the start of its
    first day and the end of its last. `accounts` is a select of the customer IDs to look at; by default, all.
-#}
{% macro gaps_in_hours(table_name, accounts=none) -%}
    {%- set calendar = ref('pjm_msrs', 'int_hours') -%}
    select * from (
        with account_months as (
            select
                metered.customer_id,
                coalesce(upper(metered.zone), '') as zone,
                min(hours.first_hour_of_day) as first_hour,
                max(hours.first_hour_of_day + hours.hours_in_day - 1) as last_hour,
                count(*) as hours_given
            from ({{ usable(table_name) }}) as metered
            inner join {{ calendar }} as hours on metered.hour_id = hours.hour_id
            group by metered.customer_id, coalesce(upper(metered.zone), ''), hours.month
        ),

        rows_around_gaps as (
            select
                account_months.*,
                metered.hour_id,
                metered.source_file,
                row_number() over (
                    partition by account_months.customer_id, account_months.zone, account_months.first_hour
                    order by metered.hour_id
                ) as place
            from ({{ usable(table_name) }}) as metered
            inner join account_months
                on
                    metered.customer_id = account_months.customer_id
                    and coalesce(upper(metered.zone), '') = account_months.zone
                    and metered.hour_id between account_months.first_hour and account_months.last_hour
            where
                account_months.hours_given <= account_months.last_hour - account_months.first_hour
                {{ 'and account_months.customer_id in (%s)' % accounts if accounts }}
        ),

        -- The rows before the first gap are those whose place matches their hour.
        gaps as (
            select
                customer_id,
                zone,
                min(source_file) as source_file,
                min(last_hour - first_hour + 1 - hours_given) as hours_missing,
                first_hour + count(case when hour_id = first_hour + place - 1 then 1 end) as first_missing_hour
            from rows_around_gaps
            group by customer_id, zone, first_hour
        )

        select
            'warning' as severity,
            'gap_in_hours' as kind,
            '{{ table_name }}' as input_name,
            gaps.source_file as file,
            cast(null as bigint) as line,
            'ept_hour_ending' as column_name,
            hours.ept_hour_ending as value,
            'Account ' || cast(gaps.customer_id as string) || coalesce(', zone ' || nullif(gaps.zone, '') || ',', '')
            || ' has no row for this hour. It lacks ' || cast(gaps.hours_missing as string)
            || ' of the hours in that month, and they count as zero.' as message
        from gaps
        inner join {{ calendar }} as hours on gaps.first_missing_hour = hours.hour_id
    ) as gap_warnings
{%- endmacro %}
