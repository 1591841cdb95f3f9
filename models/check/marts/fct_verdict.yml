models:
  - name: fct_verdict
    description: >-
      One row, with the verdict of the check. The exit status, summary.json, the terminal, the workbook and the
      dashboard all take theirs from it.
    data_tests:
      - unique_key:
          arguments: {columns: [exit_status]}
    columns:
      - name: exit_status
        data_type: integer
        description: It is 1 for a finding or a caution that is not accepted, but for `not_compared` only with --strict. Otherwise it is 0.
      - name: checked_through
        data_type: date
        description: The last day that an hourly or daily download covers.
      - name: outstanding
        data_type: integer
        description: How many findings have neither cleared nor been accepted.
      - name: new_findings
        data_type: integer
        description: How many of those are new.
      - name: changed_findings
        data_type: integer
        description: How many of those have changed.
      - name: open_findings
        data_type: integer
        description: How many of those are as they were.
      - name: cleared_findings
        data_type: integer
        description: How many findings cleared in this check.
      - name: accepted_findings
        data_type: integer
        description: How many findings are accepted.
      - name: waiting_findings
        data_type: integer
        description: How many earlier findings this check could not look at again.
      - name: cautions
        data_type: integer
        description: How many cautions have not been accepted.
      - name: on_charges
        data_type: "decimal(38,2)"
        description: The sum of the outstanding findings on charges.
      - name: on_credits
        data_type: "decimal(38,2)"
        description: The sum of the outstanding findings on credits.
      - name: in_cautions
        data_type: "decimal(38,2)"
        description: The sum of those cautions' amounts, without their signs.
      - name: owed
        data_type: "decimal(38,2)"
        description: The sum of all balances. A plus is in the member's favour.
      - name: owed_by_pjm
        data_type: "decimal(38,2)"
        description: The sum of the balances that are in the member's favour.
      - name: recomputed
        data_type: "decimal(38,2)"
        description: The bill's dollars that were recomputed from their formulas. Charges and credits count alike, without their signs.
      - name: summed
        data_type: "decimal(38,2)"
        description: The bill's dollars that were only compared with the sums of PJM's reports.
      - name: not_checked
        data_type: "decimal(38,2)"
        description: The bill's dollars that had nothing to be compared with.
      - name: owed_since
        data_type: date
        description: The earliest day from which a balance in the member's favour has had its stage.
      - name: accepted_cautions
        data_type: integer
        description: How many cautions are accepted.
      - name: verified
        data_type: "decimal(38,2)"
        description: The recomputed dollars whose formulas start only from constants and from figures that were compared with the user's own.
