{#-
    One row for each cell of one layout's downloads: as printed, as recomputed from its determinants,
    and as computed from the inputs. A figure that has a PJM total on its row also gets that `ceiling`.
-#}
{% macro layout_cells(layout) -%}
    {%- set table = described(layout) -%}
    {%- set key = row_key(table, 'pjm') -%}
    {%- set report = "'%s'" % table.meta.get('abbreviation') -%}
    {%- set numbers = table.columns | selectattr('unit') | list -%}
    {%- set texts = [] -%}
    {%- for column in staged_columns(table) if column.data_type.startswith('varchar') and column.name != 'version' -%}
        {%- do texts.append(column) -%}
    {%- endfor -%}
    select
        '{{ layout }}' as layout,
        pjm.customer_id,
        {{ key.period_id }} as period_id,
        {{ key.item_id }} as item_id,
        names.column_name,
        ours.customer_id is not null as has_ours,
        {%- for side in ['pjm', 'recomputed', 'ours'] %}
        case names.column_name
            {%- for column in numbers %}
            when '{{ column.name }}' then cast({{ side }}.{{ column.name }} as decimal(32, 9))
            {%- endfor %}
        end as {{ 'our' if side == 'ours' else side }}_number,
        {%- endfor %}
        {%- for side in ['pjm', 'ours'] %}
        case names.column_name
            {%- for column in texts %}
            when '{{ column.name }}'
                then {{ 'customers' if (side, column.name) == ('ours', 'customer_code') else side }}.{{ column.name }}
            {%- endfor %}
        end as {{ 'our' if side == 'ours' else side }}_text,
        {%- endfor %}
        case names.column_name
            when '' then cast(null as decimal(32, 9))
            {%- for column in numbers if column.total_of or column.ceiling_of %}
            {%- set addends = column.total_of or column.ceiling_of %}
            when '{{ addends[0] }}'
                then cast(pjm.{{ ([column.name] + addends[1:]) | join(' - pjm.') }} as decimal(32, 9))
            {%- endfor %}
        end as ceiling,
        {%- for flag in ['is_published', 'is_moved'] %}
        case names.column_name
            when '' then false
            {%- for column in numbers if column.total_of or column.ceiling_of %}
            when '{{ column.name }}' then coalesce(ours.{{ column.name }}_{{ flag }}, false)
            {%- endfor %}
            else false
        end as ours_{{ flag }}{{ ',' if not loop.last }}
        {%- endfor %}
    from (
        select dated.*, {{ is_compared(report, 'dated.customer_id', 'dated.operating_date') }} as is_compared
        from ({{ dated_rows(layout) }}) as dated
        where {{ is_usable(layout) }}
    ) as pjm
    {%- for side, rows in [('recomputed', "scenario = 'download'"), ('ours', "scenario = 'inputs' and is_reported")] %}
    {%- set side_key = row_key(table, side) %}
    left join ({{ computed_rows(layout, rows) }}) as {{ side }}
        on pjm.customer_id = {{ side }}.customer_id
        and {{ key.period_id }} = {{ side_key.period_id }}
        {%- if 'item' in table.meta %} and {{ key.item_id }} = {{ side_key.item_id }}{% endif %}
        {%- if side == 'ours' %} and pjm.is_compared{% endif %}
    {%- endfor %}
    left join {{ ref('pjm_msrs', 'chk_accounts') }} as customers on ours.customer_id = customers.customer_id
    cross join (
        values {% for column in numbers + texts %}('{{ column.name }}'){{ ', ' if not loop.last }}{% endfor %}
    ) as names (column_name)
{%- endmacro %}
