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
