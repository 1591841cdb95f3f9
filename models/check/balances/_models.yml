models:
  - name: chk_awaited_adjustments
    description: >-
      One row per checked line that PJM has restated, and whose adjustment is still to come in part or in whole.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - name: amount
        description: The billed amount less the Version that stands.
      - {name: restated_on, description: '{{ doc("msrs_restated_at") }}'}
      - name: is_overdue
        description: Whether it is in the member's favour, and two later statements lack it.
      - name: file
        description: The last statement that lacks the adjustment.

  - name: chk_line_histories
    description: >-
      One row per account, month and line item of the downloads, with its amount in the earliest Version and in the
      one that stands. The unbilled days are those that no original bill in the folder has reached.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: reported, description: '{{ doc("msrs_reported") }}'}
      - name: unbilled_earliest
        description: The earliest Version's amount on the unbilled days.
      - name: unbilled_ours
        description: Our amount on the unbilled days, less the findings within a summed amount.
      - name: unbilled_restated
        description: The earliest Version less the one that stands, on the unbilled days.
      - name: unbilled_restated_by_day
        description: The same, with each day rounded to the cent.
      - name: in_findings
        description: The sum of the findings on the reports' rows, on billed and unbilled days.
      - name: above_ours
        description: What PJM's reports have beyond our amount, with the differences that are within the tolerance.
      - {name: is_inferred, description: '{{ doc("msrs_is_inferred") }}'}
      - name: first_downloaded_at
        description: When the line's first download was created.

  - name: chk_line_splits
    description: >-
      One row per line of the tie-out, which splits what the bills have beyond PJM's reports.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: restated, description: '{{ doc("msrs_unadjusted") }}'}
      - name: paid_for_steps
        description: The adjustments that pay for a restatement, although they match no step between Versions.
      - {name: paid_for_findings, description: '{{ doc("msrs_paid_for_findings") }}'}
      - name: left_over
        description: The adjustments that are no payment, and that no step between Versions explains.
      - name: miss
        description: What the bills have beyond PJM's reports, once the other parts are set apart.
      - name: miss_kind
        description: What that is. It is `within_tolerance`, the caution `sum_differs` or `not_read`, or the finding `bill` or `not_downloaded`.
      - name: are_findings_paid
        description: Whether adjustments have paid all the findings on the line's reports.

  - name: chk_line_restatements
    description: >-
      One row per account, month, line item and Version that moved the line.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: version_number, description: '{{ doc("msrs_version_number") }}'}
      - name: first_downloaded_at
        description: When the first download that shows the move was created.
      - name: moved_since
        description: By how much later Versions have moved the line.
