{#- As much of an amount as goes towards a debt, without going past it. A plus is paid by a minus, and the reverse. -#}
{% macro towards(amount, debt) -%}
    case
        when ({{ debt }}) > 0 then greatest(least({{ amount }}, 0), -({{ debt }}))
        else least(greatest({{ amount }}, 0), -({{ debt }}))
    end
{%- endmacro %}


{% macro is_credit(line_item) -%}
    ({{ line_item }} >= 2000)
{%- endmacro %}


{#- PJM's amount less ours, as a plus when it is in the member's favour. -#}
{% macro in_members_favour(amount, line_item) -%}
    ({{ amount }}) * case when {{ is_credit(line_item) }} then -1 else 1 end
{%- endmacro %}


{#- Whether a bill takes a line off its net total. Where it has no sections, the line's number says. -#}
{% macro is_among_credits(section, line_item) -%}
    coalesce({{ section }} = 'credits', {{ is_credit(line_item) }})
{%- endmacro %}
