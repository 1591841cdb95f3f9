models:
  - name: chk_close_issues
    description: >-
      One row per fault of the ledger, and warning about the invoices.
    columns:
      - {name: severity, description: '{{ doc("msrs_severity") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: value, description: '{{ doc("msrs_value") }}'}
      - {name: message, description: '{{ doc("msrs_message") }}'}

  - name: chk_closed_months
    description: >-
      One row per account and month whose statement has come.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}

  - name: chk_cost_months
    description: >-
      One row per account, source month and line whose dollars are known, with the load of its days.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: source, description: '{{ doc("msrs_cost_source") }}'}
      - {name: amount, description: '{{ doc("msrs_cost_amount") }}'}
      - {name: days, description: '{{ doc("msrs_cost_days") }}'}
      - {name: mwh, description: '{{ doc("msrs_cost_mwh") }}'}
      - {name: volume, description: '{{ doc("msrs_volume") }}'}

  - name: chk_estimates
    description: >-
      One row per account, month with published amounts, and line, with the estimate of its total.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: published_through, description: '{{ doc("msrs_published_through") }}'}
      - {name: published, description: '{{ doc("msrs_published") }}'}
      - {name: estimated, description: '{{ doc("msrs_estimated") }}'}
      - {name: total, description: '{{ doc("msrs_accrued_total") }}'}
      - {name: method, description: '{{ doc("msrs_method") }}'}
      - {name: days_left, description: '{{ doc("msrs_days_left") }}'}
      - {name: has_statement, description: "Whether the month's statement has come."}
      - {name: by_the_day, description: "The part of the estimate that is a mean of recent days."}
      - {name: billed, description: '{{ doc("msrs_original_billed") }}'}

  - name: chk_input_days
    description: >-
      One row per account, line and day or month that the member's inputs settle.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}

  - name: chk_line_names
    description: >-
      One row per line of a bill or of another report that none of the five bills.
    columns:
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: line_item_name, description: '{{ doc("msrs_line_item_name") }}'}
      - {name: direction, description: '{{ doc("msrs_direction") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}

  - name: chk_published_days
    description: >-
      One row per account, line and day or month for which PJM has published an amount, in a report or else on a bill
      with days.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: amount, description: '{{ doc("msrs_published") }}'}
      - {name: is_final, description: "False for a monthly amount that may still grow."}
      - {name: is_from_bill, description: "Whether the amount is a bill's, and no report's."}

  - name: chk_settled_days
    description: >-
      One row per account, line and unpublished day or month that the user's tables settle in full.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}

  - name: chk_invoice_shares
    description: >-
      One row per invoice, with how far its dollars were checked.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: verified, description: "Of the recomputed dollars, those that are verified."}
      - {name: recomputed, description: "The bill's charges and credits that were recomputed, without signs."}
      - {name: summed, description: "Those that were only compared with the sum of PJM's report."}
      - {name: not_checked, description: "Those that there was nothing to compare with."}

  - name: chk_invoice_doubts
    description: >-
      One row per invoice that has an outstanding finding or caution.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: in_findings, description: "The outstanding findings on its lines, with a plus if PJM billed too much or credited too little."}
      - {name: in_cautions, description: "The dollars of its outstanding cautions, without signs."}
      - {name: findings, description: "How many outstanding findings it has."}
      - {name: cautions, description: "How many outstanding cautions it has."}

  - name: chk_daily_loads
    description: >-
      One row per account and day whose day-ahead load is known.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: mwh, description: '{{ doc("msrs_day_load") }}'}

  - name: chk_volumes
    description: >-
      One row per account, line and day or month whose volume is known.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: volume, description: '{{ doc("msrs_volume") }}'}
