{%- set rows = [] -%}
{%- for layout in report_layouts() -%}
    {%- set meta = described(layout).meta -%}
    {%- for line in meta.get('line_items', []) -%}
        {%- do rows.append(text_row([
            meta.abbreviation, line.line_item, line.get('name'), line.get('direction'),
            line.get('note'), line.get('note_if_absent'), meta.period
        ])) -%}
    {%- endfor -%}
{%- endfor -%}

select distinct
    listed.report,
    cast(listed.line_item as integer) as line_item,
    listed.line_item_name,
    listed.direction,
    listed.note,
    listed.note_if_absent,
    listed.period_kind = 'month' as is_monthly
from (values {{ rows | join(',\n') }}) as listed (
    report, line_item, line_item_name, direction, note, note_if_absent, period_kind
)
