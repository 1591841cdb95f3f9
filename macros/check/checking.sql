{#-
    Whether the check is part of this run: under `msrs check`, or when a var names a download, a bill or notes.
    dbt knows this when it parses, so a plain build has none of the models chk_NAME.

    It asks only whether a var is set. Reading one would make each model that asks depend on the var's relation.
-#}
{% macro checking() %}
    {% if is_landed() %}{{ return(var('msrs_checking', false)) }}{% endif %}
    {% for name in check_tables() if var.has_var('input_' ~ name) %}
        {% if target.type != 'duckdb' %}
            {% do exceptions.raise_compiler_error('The check runs only on DuckDB. Remove the var input_%s.' % name) %}
        {% endif %}
        {{ return(true) }}
    {% endfor %}
    {{ return(false) }}
{% endmacro %}


{#-
    The subjects whose downloads are checked. Each such subject S has the model chk_S_determinants, and each of its
    layouts has stg_pjm_NAME and the mart pjm_NAME.

      market       the input that has PJM's prices or totals, which the check fills in from the downloads
      accounts_in  the model that lists the only accounts whose line of the bill its report can check
      load         the input that has an account's own load
      quantities   the inputs that have the member's other quantities
      passed_on    a line that is not computed, since those quantities are its dollars as PJM gave them
-#}
{% macro checked_subjects() %}
    {% set opres = ['balancing_charges', 'legacy_balancing_charges'] %}
    {{ return({
        'dasr': {
            'market': 'dasr_market', 'load': 'rt_load', 'quantities': ['da_bids', 'dasr_awards', 'dasr_bilaterals']
        },
        'da_sync': {'market': 'da_sync_prices', 'quantities': ['da_sync_schedules']},
        'opres': {'market': 'opres_market', 'load': 'da_load', 'quantities': opres, 'passed_on': 1375},
        'negative_congestion': {'market': 'negative_congestion', 'load': 'da_load', 'quantities': opres},
        'tier2': {'market': 'tier2_prices', 'accounts_in': 'int_tier2_registrations', 'quantities': ['tier2_assignments']}
    }) }}
{% endmacro %}


{% macro checked_layouts() %}
    {% set core = subjects() %}
    {% set layouts = [] %}
    {% for name in checked_subjects() %}{% do layouts.extend(core[name].layouts) %}{% endfor %}
    {#- One turn of a loop shows the linter all of its text, and six take minutes. #}
    {{ return(layouts[-1:] if var('msrs_linting', false) else layouts) }}
{% endmacro %}


{#- The tables that only a check stages. -#}
{% macro check_tables() %}
    {{ return(checked_layouts() + [
        'download_titles', 'unknown_cells', 'other_columns', 'other_rows', 'bills', 'bill_lines', 'ledger', 'notes'
    ]) }}
{% endmacro %}


{% macro check_issues() %}
    {{ return([
        'chk_download_issues', 'chk_recompute_issues', 'chk_formula_issues', 'chk_bill_issues', 'chk_note_issues',
        'chk_close_issues', 'chk_table_issues', 'chk_condition_issues'
    ]) }}
{% endmacro %}


{#- The description of a subject's report, in its present layout. -#}
{% macro report_of(subject) %}
    {{ return(described(subjects()[subject].layouts[0])) }}
{% endmacro %}


{#- Whether a report's abbreviation is that of a checked subject. The downloads of any other are only summed. -#}
{% macro is_checked(report) -%}
    {{ report }} in (
        {%- for name in checked_subjects() %}'{{ report_of(name).meta.get('abbreviation') }}'{{ ', ' if not loop.last }}
        {%- endfor %})
{%- endmacro %}


{#- Whether a report checks its line for an account. Most do for every account. -#}
{% macro is_checked_for(report, customer_id) -%}
    (true
    {%- for name, subject in checked_subjects().items() if 'accounts_in' in subject %} and (
        coalesce({{ report }}, '') <> '{{ report_of(name).meta.get('abbreviation') }}'
        or {{ customer_id }} in (select listed.customer_id from {{ ref('pjm_msrs', subject.accounts_in) }} as listed)
    ){% endfor %})
{%- endmacro %}


{#- Whether a column's number is on the report of a checked subject. -#}
{% macro is_column_of_the_five(column_number) -%}
    {{ column_number }} in (
        select report_columns.column_number from {{ ref('pjm_msrs', 'int_report_columns') }} as report_columns
        where report_columns.column_number is not null and {{ is_checked('report_columns.report') }}
    )
{%- endmacro %}


{% macro is_line_of_the_five(line_item) -%}
    {{ line_item }} in (select computed.line_item from {{ ref('pjm_msrs', 'int_report_lines') }} as computed)
{%- endmacro %}


{#- Whether an input is of a checked subject. A check can borrow nothing from PJM for any other. -#}
{% macro is_checked_input(table_name) %}
    {{ return(subject_of(table_name) in checked_subjects()) }}
{% endmacro %}


{#- Whether the run has downloads. One that is given only bills or notes can borrow nothing from PJM. -#}
{% macro has_downloads() -%}
    (select settings.is_check from {{ ref('pjm_msrs', 'int_settings') }} as settings)
{%- endmacro %}


{#- Whether an account's report is compared with the inputs on a day. If not, ours is the download recomputed. -#}
{% macro is_compared(report, customer_id, day) -%}
    exists (
        select 1 from {{ ref('pjm_msrs', 'chk_input_spans') }} as spans
        where
            spans.report = {{ report }} and spans.customer_id = {{ customer_id }}
            and {{ day }} between spans.first_date and spans.last_date
    )
{%- endmacro %}


{#- Whether the inputs only pass a line's dollars on. With `and_absent`, whether they also have none of those. -#}
{% macro is_passed_on(line_item, and_absent=false) -%}
    (false
    {%- for subject in checked_subjects().values() if 'passed_on' in subject %} or (
        {{ line_item }} = {{ subject.passed_on }}
        {%- for name in subject.quantities if and_absent %} and {{ is_absent(name) }}{% endfor %}
    ){% endfor %})
{%- endmacro %}


{#- The accounts that have a bill or a download. -#}
{% macro accounts_in_folder() -%}
    select bills.customer_id from {{ ref('pjm_msrs', 'chk_bills') }} as bills
    union distinct
    select downloads.customer_id from {{ ref('pjm_msrs', 'chk_downloads') }} as downloads
{%- endmacro %}


{#- Whether an input has no file, or no rows in it. -#}
{% macro is_absent(table_name) -%}
    not exists (select 1 from {{ ref('pjm_msrs', 'stg_' ~ table_name) }})
{%- endmacro %}


{#- Whether this run checks the downloads of a subject. -#}
{% macro is_checking(subject) %}
    {{ return(checking() and subject in checked_subjects()) }}
{% endmacro %}


{#- Whether a row of a subject's issues bears on this check. Some concern only a report, which it may lack. -#}
{% macro bears_on_the_folder(subject, is_of_the_report="kind in ('outside_product_period', 'load_without_bids')") -%}
    (severity = 'error' or not {{ is_of_the_report }} or not {{ has_downloads() }} or exists (
        select 1 from {{ ref('pjm_msrs', 'int_report_lines') }} as report_lines
        where report_lines.report = '{{ report_of(subject).meta.get('abbreviation') }}' and (
            report_lines.report in (select downloads.report from {{ ref('pjm_msrs', 'chk_downloads') }} as downloads)
            or report_lines.line_item in (select lines.line_item from {{ ref('pjm_msrs', 'chk_bill_lines') }} as lines)
        )
    ))
{%- endmacro %}
