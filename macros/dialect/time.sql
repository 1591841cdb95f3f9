{#- Timestamps carry no zone on either engine; a column's name says which clock it reads. -#}

{#- The UTC start of an hour_id, which counts hours from the start of 1970. -#}
{% macro hour_start(hour_id) -%}
    {{- adapter.dispatch('hour_start', 'pjm_msrs')(hour_id) -}}
{%- endmacro %}

{% macro default__hour_start(hour_id) -%}
    (timestamp '1970-01-01 00:00:00' + to_hours({{ hour_id }}))
{%- endmacro %}

{% macro spark__hour_start(hour_id) -%}
    (timestamp_ntz '1970-01-01 00:00:00' + make_dt_interval(0, {{ hour_id }}))
{%- endmacro %}


{% macro utc_to_eastern(utc) -%}
    {{- adapter.dispatch('utc_to_eastern', 'pjm_msrs')(utc) -}}
{%- endmacro %}

{% macro default__utc_to_eastern(utc) -%}
    timezone('America/New_York', timezone('UTC', {{ utc }}))
{%- endmacro %}

{% macro spark__utc_to_eastern(utc) -%}
    convert_timezone('UTC', 'America/New_York', {{ utc }})
{%- endmacro %}


{#- The days from the start of 1970 to a date. -#}
{% macro day_number(day) -%}
    {{- adapter.dispatch('day_number', 'pjm_msrs')(day) -}}
{%- endmacro %}

{% macro default__day_number(day) -%}
    ({{ day }} - date '1970-01-01')
{%- endmacro %}

{% macro spark__day_number(day) -%}
    unix_date({{ day }})
{%- endmacro %}


{#- The year in an hour's label, whatever its form. -#}
{% macro year_in(label) -%}
    try_cast(regexp_extract({{ label }}, '[0-9]{4}', 0) as integer)
{%- endmacro %}


{% macro month_start(day) -%}
    cast(date_trunc('month', {{ day }}) as date)
{%- endmacro %}


{#- A date or timestamp as MM/DD/YYYY. -#}
{% macro date_label(day) -%}
    {{- adapter.dispatch('date_label', 'pjm_msrs')(day) -}}
{%- endmacro %}

{% macro default__date_label(day) -%}
    strftime({{ day }}, '%m/%d/%Y')
{%- endmacro %}

{% macro spark__date_label(day) -%}
    date_format({{ day }}, 'MM/dd/yyyy')
{%- endmacro %}


{#- MM/DD/YYYY or YYYY-MM-DD as a date; null for anything else. -#}
{% macro parse_date(x) -%}
    case
        when {{ full_match(x, '[0-9]{2}/[0-9]{2}/[0-9]{4}') }}
            then try_cast(substr({{ x }}, 7, 4) || '-' || substr({{ x }}, 1, 2) || '-' || substr({{ x }}, 4, 2) as date)
        when {{ full_match(x, '[0-9]{4}-[0-9]{2}-[0-9]{2}') }} then try_cast({{ x }} as date)
    end
{%- endmacro %}


{#- Data Miner's 11/5/2017 6:00:00 AM, or its ISO form, as a timestamp; null for anything else. -#}
{% macro parse_timestamp(x) -%}
    {{- adapter.dispatch('parse_timestamp', 'pjm_msrs')(x) -}}
{%- endmacro %}

{% macro default__parse_timestamp(x) -%}
    try_strptime({{ x }}, ['%Y-%m-%dT%H:%M:%S', '%Y-%m-%d %H:%M:%S', '%m/%d/%Y %I:%M:%S %p'])
{%- endmacro %}

{% macro spark__parse_timestamp(x) -%}
    cast(coalesce(
        try_to_timestamp(replace({{ x }}, 'T', ' '), 'yyyy-MM-dd HH:mm:ss'),
        try_to_timestamp({{ x }}, 'M/d/yyyy h:mm:ss a')
    ) as timestamp_ntz)
{%- endmacro %}
