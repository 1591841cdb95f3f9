{#-
    The rows of one layout that differ between a download and the next one in rank. Each has a row with a blank
    column_name, and one more for each cell that changed. `step` is the rank of the newer download.
-#}
{% macro restated_cells(layout) -%}
    {%- set table = described(layout) -%}
    {%- set key = row_key(table, 'ranked') -%}
    {%- set differences, names = ['newer.step is null', 'older.step is null'], ["''"] -%}
    {%- for column in staged_columns(table) if not column.key and column.name != 'version' -%}
        {%- set differs = differ('newer.' ~ column.name, 'older.' ~ column.name) -%}
        {%- do differences.append(differs) -%}
        {%- do names.append("case when newer.step = older.step and %s then '%s' end" % (differs, column.name)) -%}
    {%- endfor -%}
    {%- set counted -%}
        select ranked.*, {{ key.period_id }} as period_id, {{ key.item_id }} as item_id
        from ({{ ranked_rows(layout) }}) as ranked
        where ranked.source_row not in ({{ skipped_as(layout, 'repeated_row') }})
    {%- endset -%}
    select
        '{{ layout }}' as layout,
        {%- for name in ['customer_id', 'period_id', 'item_id', 'operating_date', 'step'] %}
        coalesce(newer.{{ name }}, older.{{ name }}) as {{ name }},
        {%- endfor %}
        case when older.step is null then 'added' when newer.step is null then 'withdrawn' else 'changed' end as change,
        {{ each_item(array_of(names)) }} as column_name
    from (
        select counted.*, counted.download_rank as step
        from ({{ counted }}) as counted
        where exists (
            select 1 from ({{ downloads_of(layout) }}) as earlier
            where earlier.customer_id = counted.customer_id
                and earlier.operating_date = counted.operating_date
                and earlier.download_rank = counted.download_rank + 1
        )
    ) as newer
    full join (
        select counted.*, counted.download_rank - 1 as step
        from ({{ counted }}) as counted
        where counted.download_rank > 1
    ) as older
        on newer.customer_id = older.customer_id
        and newer.period_id = older.period_id
        and newer.item_id = older.item_id
        and newer.step = older.step
    where {{ differences | join('\n or ') }}
{%- endmacro %}
