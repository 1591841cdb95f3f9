{%- set rows = [] -%}
{%- for layout in report_layouts() -%}
    {%- set meta = described(layout).meta -%}
    {%- do rows.append(text_row([
        layout, meta.get('abbreviation'), meta.get('period'), meta.get('sums_days_of'),
        meta.get('starts_on'), meta.get('ends_before')
    ])) -%}
{%- endfor -%}

select
    listed.layout,
    listed.report,
    listed.period_kind,
    listed.sums_days_of,
    cast(listed.starts_on as date) as starts_on,
    cast(listed.ends_before as date) as ends_before
from (values {{ rows | join(',\n') }}) as listed (layout, report, period_kind, sums_days_of, starts_on, ends_before)
