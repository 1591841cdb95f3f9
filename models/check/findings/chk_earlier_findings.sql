{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

with settings as (

    select * from {{ ref('pjm_msrs', 'int_settings') }}

),

customers as ({{ usable('customers') }}),

earlier as (

    select * from {{ ref('pjm_msrs', 'chk_last_findings') }}

),

bill_days as (

    select
        *,
        unnest(split(day_labels, ' ')) as day_label
    from earlier

),

other_roots as (

    select
        *,
        unnest(split(root_columns, ' ')) as column_number
    from earlier
    where {{ is_other_layout('layout') }}

),

formula_cells as (

    select * from {{ ref('pjm_msrs', 'chk_formula_cells') }}

),

trusted as ({{ run_table('trusted_figures') }}),

unseen as (

    -- A wider tolerance hides a finding, and does not clear it. Nor do figures that are as far apart as they were.
    select finding_id
    from earlier
    inner join {{ ref('pjm_msrs', 'chk_differences') }} as differences using (layout, report, customer_id, period_id)
    inner join settings
        on earlier.tolerance < settings.tolerance or differences.dollars_at_stake = nullif(abs(whole_amount), 0)
    where
        differences.cause = 'within_tolerance'
        and coalesce(earlier.item_id, 0) = coalesce(differences.item_id, 0)
        and coalesce(earlier.item_key, '') = coalesce(differences.item_key, '')

    -- No download covers a report row's day.
    union distinct
    select finding_id
    from earlier
    anti join {{ ref('pjm_msrs', 'chk_downloads') }} using (report, customer_id, operating_date)
    where report is not null

    -- Or the report that its root cause sums.
    union distinct
    select finding_id
    from earlier
    inner join {{ ref('pjm_msrs', 'chk_unsummed_rows') }} as unsummed using (report, customer_id, operating_date)
    where earlier.cause = 'formula' and contains(earlier.root_columns, unsummed.column_number)

    -- The inputs lack the account, the row, or the figures that it was held against.
    union distinct
    select finding_id
    from earlier
    left join customers using (customer_id)
    left join {{ ref('pjm_msrs', 'chk_lacking_inputs') }} as lacking using (finding_id)
    where
        report is not null and cause <> 'formula' and not {{ is_other_layout('layout') }}
        and (customers.customer_id is null or lacking.finding_id is not null)

    -- A root cause on another report has lost its formula or its table, on that day or on its own row.
    union distinct
    select finding_id
    from other_roots
    inner join {{ ref('pjm_msrs', 'chk_other_downloads') }} as downloads using (report, customer_id, operating_date)
    inner join {{ ref('pjm_msrs', 'stg_other_columns') }} as layouts
        on downloads.file = layouts.source_file and layouts.column_position = 1
    where
        cause <> 'missing_from_pjm' and downloads.download_rank = 1 and not exists (
            select 1 from {{ ref('pjm_msrs', 'chk_formulas') }} as formulas
            left join {{ ref('pjm_msrs', 'chk_links') }} as links on formulas.report = links.source_name
            where
                formulas.column_number = other_roots.column_number
                and other_roots.operating_date between formulas.first_date and formulas.last_date
                and (other_roots.cause = 'formula') = (formulas.input_name is null)
                and layouts.layout_id in (formulas.layout_id, links.layout_id)
        )

    -- No formula leads from a root cause to its line any more, so that it cannot be priced.
    union distinct
    select finding_id
    from earlier
    where
        {{ is_other_layout('layout') }} and whole_amount <> 0 and not exists (
            select 1 from {{ ref('pjm_msrs', 'chk_other_amounts') }} as amounts
            inner join {{ ref('pjm_msrs', 'chk_formulas') }} as formulas
                on contains(formulas.feeds, amounts.column_number)
            where
                {{ same(['report', 'customer_id', 'operating_date', 'line_item'], 'amounts', 'earlier') }}
                and contains(earlier.root_columns, formulas.column_number)
        )

    union distinct
    select finding_id
    from other_roots
    left join formula_cells as cells
        on
            {{ same(['report', 'customer_id', 'period'], 'other_roots', 'cells') }}
            and coalesce(other_roots.item_key, '') = cells.item_key
    left join trusted
        on
            cells.report = trusted.report and other_roots.column_number = trusted.column_number
            and (cells.trusted_bits >> trusted.bit_number) & 1 = 1
    group by finding_id, cause, other_roots.column_number
    {%- set is_root = 'cells.column_number = other_roots.column_number' %}
    having
        case cause
            -- PJM's row has come, or ours comes to nothing.
            when 'missing_from_pjm'
                then bool_or({{ is_root }} and our_number is not null and trusted_bits = 0) is not true
            when 'formula'
                then
                    bool_or(trusted.report is not null)
                    or bool_or({{ is_root }} and (fault is not null or equation_line is null))
            else bool_or(trusted.report is not null or ({{ is_root }} and not has_own_input))
        end

    -- A bill's line can no longer be compared, or has lost an adjustment, or a day that the finding concerns.
    union distinct
    select finding_id
    from earlier
    left join {{ ref('pjm_msrs', 'chk_billed_months') }} as months using ({{ line }})
    left join {{ ref('pjm_msrs', 'chk_line_splits') }} as splits using ({{ line }})
    left join {{ ref('pjm_msrs', 'chk_line_outcomes') }} as outcomes using ({{ line }})
    cross join settings
    where
        earlier.cause in ('bill', 'not_downloaded')
        and (
            coalesce(outcomes.status, 'not_checked') in ('not_checked', 'summed')
            or splits.doubt is not null
            or (earlier.cause = 'bill' and (splits.miss_kind = 'not_downloaded' or splits.left_over <> 0))
            or months.adjustment_count < earlier.adjustment_count
            or (earlier.tolerance < settings.tolerance and splits.miss_kind = 'within_tolerance' and splits.miss <> 0)
        )

    union distinct
    select finding_id
    from bill_days
    anti join {{ ref('pjm_msrs', 'chk_compared_days') }} as days
        on
            {{ same(['customer_id', 'line_item'], 'bill_days', 'days') }}
            and bill_days.day_label = {{ date_label('days.operating_date') }}
            and days.is_covered and not days.is_monthly

    -- A refund clears when PJM has paid it or changed it, and not when the files that show it have left.
    union distinct
    select finding_id
    from earlier
    left join {{ ref('pjm_msrs', 'chk_billed_months') }} as months using ({{ line }})
    left join {{ ref('pjm_msrs', 'chk_awaited_adjustments') }} as awaited using ({{ line }})
    left join {{ ref('pjm_msrs', 'chk_reported_months') }} using ({{ line }})
    cross join settings
    where
        earlier.cause = 'unpaid'
        and (
            awaited.amount * earlier.whole_amount > 0 or not {{ is_whole_month('month') }}
            or (
                coalesce(months.adjustment_count, 0) <= earlier.adjustment_count
                and coalesce(reported = earlier.our_amount, true)
            )
        )

),

sources as ({{ sources_of('earlier') }}),

-- A finding is outranked if the download or the bill that stands ranks below the one that showed it.
judged as (

    select
        earlier.*,
        unseen.finding_id is not null as is_unseen,
        coalesce(case
            when sources.version_number <> earlier.version_number then sources.version_number < earlier.version_number
            else sources.downloaded_at < earlier.downloaded_at
        end or case
            when sources.bill_precedence <> earlier.bill_precedence
                then sources.bill_precedence > earlier.bill_precedence
            else sources.billed_at < earlier.billed_at
        end, false) as is_outranked
    from earlier
    left join unseen using (finding_id)
    left join sources using (finding_id)

)

select
    * exclude (is_unseen),
    is_outranked and not is_unseen as awaits_download,
    -- A carried finding waits with the other account's finding that caused it.
    not (is_unseen or is_outranked) and (
        cause <> 'carried'
        or bool_and(not (is_unseen or is_outranked) or cause in ('formula', 'carried'))
            over (partition by report, period_id)
    ) as could_be_found
from judged
