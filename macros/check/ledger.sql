{#- The status of a line or of its day, from the conditions that it meets. The row has is_summed and differs. -#}
{% macro status_of(is_not_checked, agrees_without_added, agrees_with_earlier, is_partial='false') -%}
    case
        when {{ is_not_checked }} then 'not_checked'
        when is_summed or (differs and {{ agrees_without_added }}) then 'summed'
        when differs and ({{ agrees_with_earlier }}) then 'restated'
        when {{ is_partial }} then 'partial'
        else 'checked'
    end
{%- endmacro %}


{#- The most by which a bill may differ from PJM's reports. A tolerance of 0 allows for no rounded share. -#}
{% macro line_allowance(billing_allowance) -%}
    (tolerance + case when tolerance > 0 then coalesce({{ billing_allowance }}, 0) else 0 end)
{%- endmacro %}


{#- Whether every day of a month lies within --start and --end, which `settings` has. -#}
{% macro is_whole_month(month) -%}
    ({{ month }} >= settings.first_date and last_day({{ month }}) <= settings.last_date)
{%- endmacro %}
