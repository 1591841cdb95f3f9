{#- The subzones that PJM's specification lists. -#}
{% macro known_subzones() %}
    {{ return([
        'PJM RTO',
        'PJM Mid Atlantic Dominion (MAD)', 'Non PJM Mid Atlantic Dominion (MAD)',
        'PJM Baltimore Pepco Dominion (BPD)', 'Non PJM Baltimore Pepco Dominion (BPD)'
    ]) }}
{% endmacro %}


{% macro as_pjm_spells_subzone(text) -%}
    case upper({{ text }})
        {%- for subzone in known_subzones() %} when '{{ subzone | upper }}' then '{{ subzone }}'{% endfor %}
        else {{ text }} end
{%- endmacro %}
