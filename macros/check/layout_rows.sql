{#- The columns of a subject's key: the account, the period, and the item if its report has one. -#}
{% macro key_columns(subject) %}
    {% set meta = report_of(subject).meta %}
    {% set period = 'hour_id' if meta.get('period') == 'hour' else meta.get('period', 'date') %}
    {{ return(['customer_id', period] + ([meta.item] if 'item' in meta else [])) }}
{% endmacro %}


{#- A join's condition: two tables have the same value in each of these columns. -#}
{% macro same(columns, one, other) -%}
    {% for name in columns %}{{ one }}.{{ name }} = {{ other }}.{{ name }}{{ ' and ' if not loop.last }}{% endfor %}
{%- endmacro %}


{#- The computed rows of a layout that meet a condition. One model may compute several layouts, each for its dates. -#}
{% macro computed_rows(layout, condition) -%}
    {%- set period = described(layout).meta.get('period') -%}
    select * from {{ computed_in(layout) }}
    where ({{ condition }}){{ ' and ' ~ in_layout(layout, period) if period != 'hour' }}
{%- endmacro %}


{#- Each row of one layout on one side ('pjm' or 'inputs'), with its key, period and largest billed column. -#}
{% macro layout_rows(layout, side) -%}
    {%- set table = described(layout) -%}
    {%- set key = row_key(table, 'side') -%}
    {%- set period = table.meta.get('period') -%}
    {%- set billed = table.columns | selectattr('line_item') | selectattr('unit', '==', 'dollars')
        | map(attribute='name') | list -%}
    {%- set largest = 'greatest(0, abs(side.' ~ billed | join('), abs(side.') ~ '))' -%}
    select
        '{{ layout }}' as layout,
        '{{ table.meta.get('abbreviation') }}' as report,
        side.customer_id,
        {{ key.period_id }} as period_id,
        {{ key.item_id }} as item_id,
        {{ 'hours.operating_date' if period == 'hour' else 'side.' ~ period }} as operating_date,
        {{ 'hours.ept_hour_ending' if period == 'hour' else date_label('side.' ~ period) }} as period,
        case {% for name in billed %}when abs(side.{{ name }}) = {{ largest }}
            then '{{ name }}' {% endfor %}end as amount_column,
        case {% for name in billed %}when abs(side.{{ name }}) = {{ largest }}
            then cast(side.{{ name }} as decimal(32, 9)) {% endfor %}end as amount,
        {%- if side == 'pjm' %}
        side.customer_code,
        side.source_file,
        side.source_line,
        side.version,
        {#- A share of 1 is exact. Any other may have been rounded, and the bill need not have used it so. #}
        {%- for share in table.columns if share.line_item and share.unit == 'ratio' %}
        case when side.{{ share.name }} <> 1 then cast({{ largest }} as double) * {{ half_unit(share) }} end
        {%- else %}
        cast(null as double)
        {%- endfor %} as billing_allowance
    from ({{ usable(layout) }}) as side
        {%- else %}
        side.scenario = 'inputs' as is_priced,
        cast(side.unpriced_mwh as decimal(32, 6)) as unpriced_mwh
    from ({{ computed_rows(layout, "scenario = 'unpriced' or (scenario = 'inputs' and is_reported)") }}) as side
        {%- endif %}
    {%- set calendar = ref('pjm_msrs', 'int_hours') %}
    {%- if period == 'hour' %}
    inner join {{ calendar }} as hours on side.hour_id = hours.hour_id
    {%- endif %}
{%- endmacro %}
