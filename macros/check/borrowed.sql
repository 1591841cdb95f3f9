{#-
    Our rows, with the PJM-wide figures that the inputs lack taken from the downloads: from the account's own row
    in `printed`, or else from any row of that period, and of that subzone if the price is `by_subzone`.

    One of the `totals` is not taken where it `can_be_summed`. Each also gets printed_TOTAL, the figure that PJM
    printed. A row that still lacks a figure has the scenario 'unpriced'.
-#}
{% macro borrowed(subject, ours, printed, prices, totals=[], can_be_summed='whole_market', by_subzone=false) -%}
    {%- set keys = key_columns(subject) -%}
    {%- set published, fills = [], {} -%}
    {%- for name in prices -%}
        {%- do fills.update({name: 'coalesce(own.%s, any_row.%s)' % (name, name)}) -%}
    {%- endfor -%}
    {%- for name in totals -%}
        {%- do published.append('published_' ~ name) -%}
        {%- do fills.update({'published_' ~ name:
            'case when not ours.%s then coalesce(own.%s, any_row.%s) end' % (can_be_summed, name, name)}) -%}
    {%- endfor -%}
    select
        case
            when {{ all_given(prices) }} {{ 'and (%s or %s)' % (can_be_summed, all_given(published)) if totals }}
                then 'inputs'
            else 'unpriced'
        end as scenario,
        *
    from (
        select
            ours.{{ all_but(['scenario'] + fills | list) }},
            {%- for name, fill in fills.items() %}
            coalesce(ours.{{ name }}, {{ fill }}) as {{ name }},
            {%- endfor %}
            {%- for name in totals %}
            coalesce(own.{{ name }}, any_row.{{ name }}) as printed_{{ name }},
            {%- endfor %}
            {%- for name, fill in fills.items() %}
            (ours.{{ name }} is null and {{ fill }} is not null) {{ 'or' if not loop.last else 'as is_borrowed' }}
            {%- endfor %}
        from {{ ours }} as ours
        left join {{ printed }} as own on {{ same(keys, 'ours', 'own') }}
        left join (
            select
                {%- for name in prices + totals %}
                max({{ name }}) as {{ name }},
                {%- endfor %}
                {{ 'upper(subzone) as subzone,' if by_subzone }}
                {{ keys[1] }}
            from {{ printed }}
            group by {{ keys[1] }}{{ ', upper(subzone)' if by_subzone }}
        ) as any_row
            on ours.{{ keys[1] }} = any_row.{{ keys[1] }}
                {{ 'and upper(ours.subzone) = any_row.subzone' if by_subzone }}
    ) as filled
{%- endmacro %}
