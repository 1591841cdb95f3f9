{#- Reads the descriptions in models/catalogue. dbt's graph is empty while it parses, and so are these. -#}

{% macro described(source_name, table_name) %}
    {% if not execute %}
        {{ return({'name': table_name, 'meta': {}, 'columns': []}) }}
    {% endif %}
    {% set table = graph.sources['source.pjm_msrs.' ~ source_name ~ '.' ~ table_name] %}
    {% set columns = [] %}
    {% for column in table.columns.values() if column.meta.get('kind') != 'hour' %}
        {% set size = column.data_type.rstrip(')').partition('(')[2].split(',') %}
        {% do columns.append(dict(
            column.meta,
            name=column.name,
            data_type=column.data_type,
            base_type=column.data_type.partition('(')[0],
            size=size[0] | int,
            scale=size[1] | int if size | length > 1 else 0
        )) %}
    {% endfor %}
    {{ return({'name': table_name, 'meta': table.meta, 'columns': columns}) }}
{% endmacro %}


{#- dbt must know each ref while it parses, so the names stand here too. A test holds them to the catalogue. -#}
{% macro input_names() %}
    {{ return([
        'customers', 'dasr_market', 'rt_load', 'da_bids', 'dasr_awards', 'dasr_bilaterals',
        'resources', 'resource_owners', 'da_sync_prices', 'da_sync_schedules',
        'registrations', 'tier2_prices', 'tier2_assignments',
        'opres_market', 'da_load', 'balancing_charges', 'legacy_balancing_charges', 'negative_congestion'
    ]) }}
{% endmacro %}


{#- Each report layout, with the model that computes it. -#}
{% macro report_layouts() %}
    {{ return({
        'pjm_dasr_summary': 'int_dasr_charges',
        'pjm_da_sync_reserve_credits': 'int_da_sync_credits',
        'pjm_operating_reserve_charge_summary': 'int_opres_charges',
        'pjm_operating_reserve_charge_summary_legacy': 'int_opres_charges',
        'pjm_da_negative_congestion_summary': 'int_negative_congestion_charges',
        'pjm_load_response_tier2_credits': 'int_tier2_credits'
    }) }}
{% endmacro %}


{#- Every staged table, as (source, table). -#}
{% macro staged_tables() %}
    {% set tables = [('msrs_run', 'bills')] %}
    {% for name in input_names() %}{% do tables.append(('msrs_inputs', name)) %}{% endfor %}
    {% for name in report_layouts() %}{% do tables.append(('msrs_reports', name)) %}{% endfor %}
    {{ return(tables) }}
{% endmacro %}


{#- The first and last year that an hour or an operating day may have. -#}
{% macro settlement_years() %}
    {{ return((1997, 2060)) }}
{% endmacro %}


{#- The subzones that PJM's specification lists. -#}
{% macro known_subzones() %}
    {{ return([
        'PJM RTO',
        'PJM Mid Atlantic Dominion (MAD)', 'Non PJM Mid Atlantic Dominion (MAD)',
        'PJM Baltimore Pepco Dominion (BPD)', 'Non PJM Baltimore Pepco Dominion (BPD)'
    ]) }}
{% endmacro %}


{% macro known_subzone_list() -%}
    '{{ known_subzones() | join("', '") }}'
{%- endmacro %}


{#- The first day of ORCh's present layout. -#}
{% macro opres_cutover() -%}
    date '2008-12-01'
{%- endmacro %}
