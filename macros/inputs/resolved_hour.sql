{#- Looks each of a row's hour columns up in the calendar. -#}
{% macro hour_lookups(calendar) -%}
    left join (select ept_hour_ending as label, hour_id, is_first_02 from {{ calendar }}) as by_ept
        on raw.ept_hour_ending = by_ept.label
    left join (select gmt_hour_ending as label, hour_id from {{ calendar }}) as by_gmt
        on raw.gmt_hour_ending = by_gmt.label
    left join (select utc_start, hour_id from {{ calendar }}) as by_utc
        on {{ parse_timestamp('raw.datetime_beginning_utc') }} = by_utc.utc_start
{%- endmacro %}


{#- The hour that the lookups agree on. A bare 02 is the first of the two unless GMT or UTC says otherwise. -#}
{% macro resolved_hour() -%}
    {%- set universal = 'coalesce(by_gmt.hour_id, by_utc.hour_id)' -%}
        coalesce(by_gmt.hour_id, by_utc.hour_id, by_ept.hour_id) as hour_id,
        coalesce(by_ept.is_first_02 and {{ universal }} is null, false) as is_bare_02,
        case
            when by_ept.hour_id is null and trim(raw.ept_hour_ending) <> ''
                then 'ept_hour_ending|hour|not_an_hour|' || raw.ept_hour_ending
            when by_gmt.hour_id is null and trim(raw.gmt_hour_ending) <> ''
                then 'gmt_hour_ending|hour|not_an_hour|' || raw.gmt_hour_ending
            when by_utc.hour_id is null and trim(raw.datetime_beginning_utc) <> ''
                then 'datetime_beginning_utc|hour|not_an_hour|' || raw.datetime_beginning_utc
            when {{ universal }} is null
                then case when by_ept.hour_id is null then 'ept_hour_ending|hour|blank|' end
            when by_gmt.hour_id <> by_utc.hour_id
                then 'gmt_hour_ending|hour|hours_disagree|' || raw.gmt_hour_ending
                    || ' and UTC ' || raw.datetime_beginning_utc
            when {{ universal }} - by_ept.hour_id not between 0 and case when by_ept.is_first_02 then 1 else 0 end
                then
                    'ept_hour_ending|hour|hours_disagree|' || raw.ept_hour_ending || ' and '
                    || coalesce('GMT ' || by_gmt.label, 'UTC ' || raw.datetime_beginning_utc)
        end as hour_fault
{%- endmacro %}
