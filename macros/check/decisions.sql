{#- The notes that count. --notes wins over the dashboard's decisions, unless its row has no decision and no note. -#}
{% macro winning_notes(notes) -%}
    select * from {{ notes }}
    qualify finding_id is null or is_from_dashboard = (
        bool_or(is_from_dashboard) over (partition by finding_id)
        and not bool_or(not is_from_dashboard and coalesce(decision, note) is not null) over (partition by finding_id)
    )
{%- endmacro %}


{#- Whether a note accepts a finding that has one of these amounts. A note with no amount accepts any. -#}
{% macro accepts(notes, amounts) -%}
    (lower({{ notes }}.decision) = 'accepted' and coalesce({{ notes }}.amount in ({{ amounts }}), true))
{%- endmacro %}


{#- Whether it accepted the finding at another amount. -#}
{% macro has_lapsed(notes, amounts) -%}
    (lower({{ notes }}.decision) = 'accepted' and not {{ accepts(notes, amounts) }})
{%- endmacro %}


{#- The decision that is in force on a finding with these amounts. -#}
{% macro decision_of(notes, amounts) -%}
    case when not {{ has_lapsed(notes, amounts) }} then lower({{ notes }}.decision) end
{%- endmacro %}


{#- The verdict's counts and sums of findings. The dashboard takes them again with the decisions made since. -#}
{% macro verdict_on_findings(findings) -%}
    select
        count(case when is_outstanding then 1 end) as outstanding,
        sum(case when is_outstanding and not {{ is_credit('line_item') }} then amount end) as on_charges,
        sum(case when is_outstanding and {{ is_credit('line_item') }} then amount end) as on_credits,
        {%- for state in ['new', 'changed', 'open'] %}
        count(case when is_outstanding and state = '{{ state }}' then 1 end) as {{ state }}_findings,
        {%- endfor %}
        count(case when state = 'cleared' then 1 end) as cleared_findings,
        count(case when state <> 'cleared' and not is_outstanding then 1 end) as accepted_findings
    from {{ findings }}
{%- endmacro %}


{% macro verdict_on_cautions(cautions) -%}
    select
        count(case when is_outstanding then 1 end) as cautions,
        count(case when not is_outstanding then 1 end) as accepted_cautions,
        sum(case when is_outstanding then abs(amount) end) as in_cautions
    from {{ cautions }}
{%- endmacro %}
