{#-
    A subject's report rows four ways, under one set of column names: computed from the inputs (origin
    'inputs'), recomputed from a download ('download'), as PJM printed them ('pjm'), and as PJM printed them in
    a download that no longer stands ('superseded'). The last two have their source_file.
-#}
{% macro each_origin(subject, columns) -%}
    {%- set layouts = subjects()[subject].layouts -%}
    select origin, cast(null as string) as source_file, {{ columns | join(', ') }}
    from {{ computed_in(layouts[0]) }}
    where origin = 'download' or is_reported
    {%- for layout in layouts %}
    union all
    select 'pjm' as origin, source_file, {{ columns | join(', ') }}
    from ({{ usable(layout) }}) as printed
    union all
    select 'superseded' as origin, source_file, {{ columns | join(', ') }}
    from ({{ superseded(layout) }}) as printed
    {%- endfor %}
{%- endmacro %}


{#- Whose amounts stand against PJM's: those from the inputs if there are any, or else the recomputed ones. -#}
{% macro our_origin(settings) -%}
    case when {{ settings }}.has_inputs then 'inputs' else 'download' end
{%- endmacro %}


{#-
    A subject's computed rows of that origin, with customer_code, version and is_on_report. A recomputed row has
    the code and Version that PJM printed, and stays on the report, since PJM put it there.
-#}
{% macro our_rows(subject) -%}
    {%- set layouts = subjects()[subject].layouts -%}
    {%- set meta = described(layouts[0]).meta -%}
    {%- set keys = ['customer_id', 'hour_id' if meta.get('period') == 'hour' else meta.get('period'), meta.get('item')]
        | select | list -%}
    select settled.*, customers.customer_code, settings.label as version, settled.is_reported as is_on_report
    from {{ computed_in(layouts[0]) }} as settled
    inner join ({{ usable('customers') }}) as customers on settled.customer_id = customers.customer_id
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
    where settled.origin = 'inputs' and settled.has_totals

    union all
    select settled.*, printed.customer_code, printed.version, true as is_on_report
    from {{ computed_in(layouts[0]) }} as settled
    inner join ({{ usable_rows_of(layouts, (keys + ['customer_code', 'version']) | join(', ')) }}) as printed
        on {% for key in keys %}settled.{{ key }} = printed.{{ key }}{{ ' and ' if not loop.last }}{% endfor %}
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
    where settled.origin = 'download' and not settings.has_inputs
{%- endmacro %}


{#- An aggregate: a month's exact amounts as a billed amount, rounded to the cent once. -#}
{% macro billed_sum(amount) -%}
    cast(round(sum({{ amount }}), 2) as decimal(22, 2))
{%- endmacro %}


{% macro cents(amount) -%}
    cast(round({{ amount }}, 2) as decimal(22, 2))
{%- endmacro %}


{#- Columns NNNN.01 to NNNN.09 are taken for amounts billed on line NNNN. docs/pjm-files.md says on what grounds. -#}
{% macro is_billed_column(column_number) -%}
    {{ full_match(column_number, '[12][0-9]{3}[.]0[1-9]') }}
{%- endmacro %}
