{{ config(enabled=checking(), materialized='table') }}

with settings as (

    select * from {{ ref('pjm_msrs', 'int_settings') }}

),

customers as ({{ usable('customers') }}),

lacking as (

    select * from {{ ref('pjm_msrs', 'chk_lacking_inputs') }}

),

earlier as (

    select
        listed.*,
        coalesce(listed.version_number, {{ version_number('listed.pjm_version') }}) as shown_in
    from ({{ run_table('earlier_findings') }}) as listed
    where listed.state <> 'cleared'

),

bill_days as (

    select
        earlier.*,
        unnest(split(earlier.day_labels, ' ')) as day_label
    from earlier

),

other_roots as (

    select
        earlier.*,
        unnest(split(earlier.root_columns, ' ')) as column_number
    from earlier
    where {{ is_other_layout('earlier.layout') }}

),

unseen as (

    -- A wider tolerance hides a finding, and does not clear it.
    select earlier.finding_id
    from earlier
    inner join settings on earlier.tolerance < settings.tolerance
    inner join {{ ref('pjm_msrs', 'fct_differences') }} as differences
        on
            earlier.layout = differences.layout
            and earlier.customer_id = differences.customer_id
            and earlier.period_id = differences.period_id
            and earlier.report = differences.report
            and coalesce(earlier.item_id, 0) = coalesce(differences.item_id, 0)
            and coalesce(earlier.item_key, '') = coalesce(differences.item_key, '')
    where differences.cause = 'within_tolerance'

    -- No download covers a report row's day.
    union distinct
    select earlier.finding_id
    from earlier
    left join {{ ref('pjm_msrs', 'chk_download_ranks') }} as covered
        on
            earlier.report = covered.report
            and earlier.customer_id = covered.customer_id
            and earlier.operating_date = covered.operating_date
    where earlier.report is not null and covered.report is null

    -- The inputs lack the account, the row, or the figures that it was held against.
    union distinct
    select earlier.finding_id
    from earlier
    left join customers on earlier.customer_id = customers.customer_id
    left join lacking on earlier.finding_id = lacking.finding_id
    where
        earlier.report is not null
        and earlier.cause <> 'formula'
        and (customers.customer_id is null or lacking.finding_id is not null)

    -- A root cause on another report has lost its formula, or the load that it was held against.
    union distinct
    select other_roots.finding_id
    from other_roots
    left join {{ ref('pjm_msrs', 'chk_formulas') }} as formulas
        on
            {{ same(['report', 'column_number'], 'other_roots', 'formulas') }}
            and other_roots.operating_date between formulas.first_date and formulas.last_date
            and (other_roots.cause = 'formula') = (formulas.input_name is null)
    left join {{ ref('pjm_msrs', 'chk_own_loads') }} as loads
        on
            formulas.input_name = loads.input_name
            and {{ same(['customer_id', 'period'], 'other_roots', 'loads') }}
            and other_roots.layout = 'other_' || loads.period_kind
    where formulas.report is null or (other_roots.cause = 'input' and loads.mwh is null)

    -- Or it can no longer be recomputed on its row.
    union distinct
    select other_roots.finding_id
    from other_roots
    inner join {{ ref('pjm_msrs', 'chk_formula_cells') }} as cells
        on
            {{ same(['report', 'customer_id', 'period', 'column_number'], 'other_roots', 'cells') }}
            and coalesce(other_roots.item_key, '') = coalesce(cells.item_key, '')
    where cells.fault is not null

    -- A bill's line can no longer be compared, or has lost an adjustment, or a day that the finding concerns.
    union distinct
    select earlier.finding_id
    from earlier
    cross join settings
    {%- for name, model in [
        ('tied', 'chk_tied_lines'), ('splits', 'chk_line_splits'), ('tie_out', 'fct_bill_tie_out')
    ] %}
        left join {{ ref('pjm_msrs', model) }} as {{ name }}
            on
                earlier.operating_date = {{ name }}.month
                and {{ same(['customer_id', 'line_item'], 'earlier', name) }}
    {%- endfor %}
    where
        earlier.cause in ('bill', 'not_downloaded') and (
            coalesce(tie_out.status, 'not_checked') in ('not_checked', 'summed')
            or (earlier.cause = 'bill' and splits.miss_kind = 'not_downloaded')
            or tied.adjustment_count < earlier.adjustment_count
            or (earlier.tolerance < settings.tolerance and splits.miss_kind = 'within_tolerance' and splits.miss <> 0)
        )

    -- A refund clears when PJM has paid it or changed it, and not when the files that show it have left.
    union distinct
    select earlier.finding_id
    from earlier
    cross join settings
    {%- for name, model in [
        ('tied', 'chk_tied_lines'), ('awaited', 'chk_awaited_adjustments'), ('histories', 'chk_line_histories')
    ] %}
        left join {{ ref('pjm_msrs', model) }} as {{ name }}
            on
                earlier.operating_date = {{ name }}.month
                and {{ same(['customer_id', 'line_item'], 'earlier', name) }}
    {%- endfor %}
    where
        earlier.cause = 'unpaid' and (
            awaited.amount * earlier.whole_amount > 0
            or earlier.first_date < settings.first_date
            or earlier.last_date > settings.last_date
            or (
                coalesce(tied.adjustment_count, 0) <= earlier.adjustment_count
                and coalesce(histories.reported = earlier.our_amount, true)
            )
        )

    union distinct
    select bill_days.finding_id
    from bill_days
    left join {{ ref('pjm_msrs', 'chk_bridged_days') }} as bridged
        on
            bill_days.customer_id = bridged.customer_id
            and bill_days.line_item = bridged.line_item
            and bill_days.day_label = {{ date_label('bridged.operating_date') }}
            and not bridged.is_monthly
    where not coalesce(bridged.is_covered, false)

),

-- The download or the bill that stands ranks below the one that showed the finding. Format 2 stored only the Version.
outranked as (

    select earlier.finding_id
    from earlier
    inner join {{ ref('pjm_msrs', 'chk_finding_sources') }} as sources
        on earlier.finding_id = sources.finding_id and sources.is_earlier
    where
        case
            when sources.version_number <> earlier.shown_in then sources.version_number < earlier.shown_in
            else sources.downloaded_at < earlier.downloaded_at
        end
        or case
            when sources.bill_precedence <> earlier.bill_precedence
                then sources.bill_precedence > earlier.bill_precedence
            else sources.billed_at < earlier.billed_at
        end

),

judged as (

    select
        earlier.*,
        unseen.finding_id is null and outranked.finding_id is null as is_seen,
        outranked.finding_id is not null as is_outranked,
        unseen.finding_id is null and outranked.finding_id is not null as awaits_download
    from earlier
    left join unseen on earlier.finding_id = unseen.finding_id
    left join outranked on earlier.finding_id = outranked.finding_id

)

-- A carried finding waits with the other account's finding that caused it.
select
    * exclude (is_seen, shown_in, version_number),
    shown_in as version_number,
    is_seen and (
        cause <> 'carried'
        or bool_and(is_seen or cause in ('formula', 'carried')) over (partition by report, period_id)
    ) as could_be_found
from judged
