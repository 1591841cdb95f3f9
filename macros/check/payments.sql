{#- As much of an amount as goes towards a debt, without going past it. A plus is paid by a minus, and the reverse. -#}
{% macro towards(amount, debt) -%}
    case
        when ({{ debt }}) > 0 then greatest(least({{ amount }}, 0), -({{ debt }}))
        else least(greatest({{ amount }}, 0), -({{ debt }}))
    end
{%- endmacro %}


{#- PJM's amount less ours, as a plus when it is in the member's favour. Lines from 2000 on are credits. -#}
{% macro in_members_favour(amount, line_item) -%}
    ({{ amount }}) * case when {{ line_item }} >= 2000 then -1 else 1 end
{%- endmacro %}


{#- Whether a bill takes a line off its net total. Where it has no sections, those are the lines from 2000 on. -#}
{% macro is_among_credits(section, line_item) -%}
    coalesce({{ section }} = 'credits', {{ line_item }} >= 2000)
{%- endmacro %}
