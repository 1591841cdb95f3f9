models:
  - name: chk_account_reach
    description: >-
      One row per account with an hourly or daily download, with the last day that one covers.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}
      - name: age
        description: How many days ago that day was, in Eastern time.
      - name: is_stale
        description: Whether that is longer ago than --max-age allows, and the account is not closed.

  - name: chk_file_cautions
    description: >-
      One row per file that may hold a report or a bill and was not checked, or whose Version has lost its counter.
    columns:
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: amount, description: '{{ doc("msrs_caution_amount") }}'}
      - {name: message, description: '{{ doc("msrs_caution_message") }}'}

  - name: chk_uncompared_months
    description: >-
      One row per account and month with downloaded days that its inputs are not compared on.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - name: reports
        description: The reports that are not compared.
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}

  - name: chk_unvouched_dollars
    description: >-
      One row per part of a billed line that the check could not vouch for. It is a caution if the user can mend it,
      and is otherwise not checked, with a reason.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
      - {name: kind, description: '{{ doc("msrs_caution_kind") }}'}
      - name: reason
        description: Why the dollars are not checked, if they are in no caution.
      - {name: message, description: '{{ doc("msrs_caution_message") }}'}

  - name: chk_line_outcomes
    description: >-
      One row per line of the tie-out, with what the findings, the cautions and the balances say of it.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - name: outcome
        description: >-
          `differs`, `overdue`, the kind of its caution, `not_checked`, `restated`, `sum_agrees`, `paid`,
          `agrees_so_far`, `within_tolerance` or `agrees`.
      - name: difference
        description: The billed amount less ours, on what was checked. A statement with days missing has none.
      - name: not_checked
        description: The billed dollars that were not checked.

  - name: chk_day_outcomes
    description: >-
      One row per day and line of the daily tie-out, with how it compares.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - name: outcome
        description: >-
          `not_checked`, `restated`, `differs`, `sum_differs`, `sum_agrees`, `within_tolerance` or `agrees`.
