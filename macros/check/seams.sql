{#- What the core's models select from the check, where they say `if checking()`. -#}

{#-
    A subject's rows to price: ours that are on the report, the downloads recomputed, and each download as PJM printed
    it. A blank amount counts as zero.
-#}
{% macro checked_rows_to_bill(subject) -%}
    {%- set layouts = subjects()[subject].layouts -%}
    {%- set columns = key_columns(subject) -%}
    {%- for column in report_of(subject).columns if column.line_item -%}
        {%- do columns.append('coalesce(%s, 0) as %s' % (column.name, column.name)
            if column.unit == 'dollars' else column.name) -%}
    {%- endfor -%}
    select case when scenario = 'download' then scenario else 'inputs' end as scenario, {{ columns | join(', ') }}
    from {{ computed_in(layouts[0]) }}
    where scenario = 'download' or is_reported
    {%- for layout in layouts %}
    union all
    select {{ printed_scenario('download_rank') }} as scenario, {{ columns | join(', ') }}
    from ({{ ranked_rows(layout) }}) as ranked
    where download_rank is not null and source_row not in ({{ skipped_as(layout, 'repeated_row') }})
    {%- endfor %}
{%- endmacro %}


{#- The scenario of PJM's printed rows: 'pjm' for the download that stands, 'pjm 2' for the one before, and so on. -#}
{% macro printed_scenario(download_rank) -%}
    'pjm' || coalesce(' ' || cast(nullif({{ download_rank }}, 1) as string), '')
{%- endmacro %}


{#- A subject's facts in a check with no inputs. Each row stays on the report, with PJM's code and Version. -#}
{% macro recomputed_rows(subject) -%}
    {%- set layouts, keys = subjects()[subject].layouts, key_columns(subject) -%}
    select settled.*, printed.customer_code, printed.version, true as is_on_report
    from {{ computed_in(layouts[0]) }} as settled
    inner join ({{ usable_rows_of(layouts, (keys + ['customer_code', 'version']) | join(', ')) }}) as printed
        on {{ same(keys, 'settled', 'printed') }}
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
    where settled.scenario = 'download' and not settings.has_inputs
{%- endmacro %}


{#- For a check with no inputs: each resource or registration, from its latest row. Unprinted columns are null. -#}
{% macro printed_items(layout, columns) -%}
    {%- set table = described(layout) -%}
    select
        {{ table.meta.get('item') }}
        {%- for name in columns %},
        {{ 'max_by(%s, hour_id)' % name if name in table.columns | map(attribute='name') else 'null' }} as {{ name }}
        {%- endfor %}
    from ({{ usable(layout) }}) as printed
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
    where not settings.has_inputs
    group by {{ table.meta.get('item') }}
{%- endmacro %}


{% macro on_nearest_branch(credits) -%}
    select * exclude (nearness)
    from (
        select
            *,
            row_number() over (
                partition by scenario, customer_id, hour_id, mrkt_resrc_id
                order by
                    abs(da_sync_res_opp_cost - printed_opportunity_cost) nulls last, is_condenser, has_secondary_reserve
            ) as nearness
        from {{ credits }}
    ) as ranked
    where scenario <> 'download' or nearness = 1
{%- endmacro %}


{#- The base and additional MWh that cleared in these hours, on each row of the DASRChCr downloads. -#}
{% macro printed_cleared_mwh(hours) -%}
    select
        source_file, source_line, hour_id,
        tot_pjm_clrd_base_dasr_mwh + tot_pjm_clrd_additional_dasr_mwh as cleared_mwh
    from ({{ usable('pjm_dasr_summary') }}) as printed
    where hour_id in ({{ hours }})
{%- endmacro %}
