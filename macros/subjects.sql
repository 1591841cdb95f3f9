{#-
    The list of subjects. The shared models union the subjects from it, so a missing piece fails when dbt parses.

    Every subject S has the models int_S_skipped_rows and int_S_input_issues. One with reports also has
    int_S_result_issues and int_S_line_items.

      inputs         each has a staging model, stg_NAME
      layouts        pjm_NAME is PJM's layout of the report rpt_NAME
      computed_in    the model that holds every figure of those reports
      sums_accounts  it has int_S_settings, which says whether the accounts are the whole market
-#}
{% macro subjects() %}
    {{ return({
        'run': {'inputs': ['customers'], 'layouts': []},
        'dasr': {
            'inputs': ['dasr_market', 'rt_load', 'da_bids', 'dasr_awards', 'dasr_bilaterals'],
            'layouts': ['pjm_dasr_summary'],
            'computed_in': 'int_dasr_charges',
            'sums_accounts': true
        },
        'da_sync': {
            'inputs': ['resources', 'resource_owners', 'da_sync_prices', 'da_sync_schedules'],
            'layouts': ['pjm_da_sync_reserve_credits'],
            'computed_in': 'int_da_sync_credits'
        },
        'opres': {
            'inputs': ['opres_market', 'da_load', 'balancing_charges', 'legacy_balancing_charges'],
            'layouts': ['pjm_operating_reserve_charge_summary', 'pjm_operating_reserve_charge_summary_legacy'],
            'computed_in': 'int_opres_charges',
            'sums_accounts': true
        },
        'negative_congestion': {
            'inputs': ['negative_congestion'],
            'layouts': ['pjm_da_negative_congestion_summary'],
            'computed_in': 'int_negative_congestion_charges'
        },
        'tier2': {
            'inputs': ['registrations', 'tier2_prices', 'tier2_assignments'],
            'layouts': ['pjm_load_response_tier2_credits'],
            'computed_in': 'int_tier2_credits'
        }
    }) }}
{% endmacro %}


{#- The names of the subjects that have a key, such as 'computed_in' for those with reports. -#}
{% macro subjects_with(key) %}
    {% set names = [] %}
    {% for name, subject in subjects().items() if key in subject %}{% do names.append(name) %}{% endfor %}
    {{ return(names) }}
{% endmacro %}


{% macro inputs_of(subject) %}
    {{ return(subjects()[subject].inputs) }}
{% endmacro %}


{% macro staged_inputs() %}
    {{ return(subjects().values() | sum(attribute='inputs', start=[])) }}
{% endmacro %}


{#- The inputs that the reports settle, which is all of them but the list of accounts. -#}
{% macro settled_inputs() %}
    {{ return(staged_inputs() | reject('in', inputs_of('run')) | list) }}
{% endmacro %}


{% macro report_layouts() %}
    {{ return(subjects().values() | sum(attribute='layouts', start=[])) }}
{% endmacro %}


{#- The subject that an input or a layout belongs to. -#}
{% macro subject_of(table_name) %}
    {% for name, subject in subjects().items() if table_name in subject.inputs + subject.layouts %}
        {{ return(name) }}
    {% endfor %}
    {% do exceptions.raise_compiler_error(table_name ~ ' belongs to no subject. Add it to macros/subjects.sql.') %}
{% endmacro %}


{#- The relation that holds every figure of a layout. -#}
{% macro computed_in(layout) %}
    {{ return(ref('pjm_msrs', subjects()[subject_of(layout)].computed_in)) }}
{% endmacro %}


{#- SQL for whether the accounts are the whole market of every subject that sums them. -#}
{% macro is_whole_market() -%}
    (
        {%- for subject in subjects_with('sums_accounts') %}
            (select whole_market from {{ ref('pjm_msrs', 'int_%s_settings' % subject) }}) {{ 'and' if not loop.last }}
        {%- endfor %}
    )
{%- endmacro %}
