models:
  - name: int_dasr_charges
    description: >-
      One row per origin, account and hour: every DASRChCr figure, with the obligation totals and both charges.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: has_totals, description: '{{ doc("msrs_has_totals") }}'}
      - {name: tot_pjm_clrd_base_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_base_dasr_mwh") }}'}
      - {name: rt_load, description: '{{ doc("msrs_rt_load") }}'}
      - {name: total_pjm_rt_load, description: '{{ doc("msrs_total_pjm_rt_load") }}'}
      - {name: base_dasr_obligation, description: '{{ doc("msrs_base_dasr_obligation") }}'}
      - {name: bilateral_dasr_sales, description: '{{ doc("msrs_bilateral_dasr_sales") }}'}
      - {name: bilateral_dasr_purchases, description: '{{ doc("msrs_bilateral_dasr_purchases") }}'}
      - {name: adjusted_base_dasr_oblig, description: '{{ doc("msrs_adjusted_base_dasr_oblig") }}'}
      - {name: tot_pjm_base_adj_dasr_oblig, description: '{{ doc("msrs_tot_pjm_base_adj_dasr_oblig") }}'}
      - {name: tot_pjm_clrd_additional_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_additional_dasr_mwh") }}'}
      - {name: dasr_demand, description: '{{ doc("msrs_dasr_demand") }}'}
      - {name: dasr_load_reconciliation_energy, description: '{{ doc("msrs_dasr_load_reconciliation_energy") }}'}
      - {name: dasr_demand_difference, description: '{{ doc("msrs_dasr_demand_difference") }}'}
      - {name: total_pjm_dasr_demand_difference, description: '{{ doc("msrs_total_pjm_dasr_demand_difference") }}'}
      - {name: additional_dasr_obligation, description: '{{ doc("msrs_additional_dasr_obligation") }}'}
      - {name: tot_pjm_additional_dasr_oblig, description: '{{ doc("msrs_tot_pjm_additional_dasr_oblig") }}'}
      - {name: total_pjm_dasr_credits, description: '{{ doc("msrs_total_pjm_dasr_credits") }}'}
      - {name: base_dasr_charge, description: '{{ doc("msrs_base_dasr_charge") }}'}
      - {name: additional_dasr_charge, description: '{{ doc("msrs_additional_dasr_charge") }}'}
      - {name: dasrmcp, description: '{{ doc("msrs_dasrmcp") }}'}
      - {name: cleared_dasr_mwh, description: '{{ doc("msrs_cleared_dasr_mwh") }}'}
      - {name: dasr_credit, description: '{{ doc("msrs_dasr_credit") }}'}
      - {name: total_pjm_rt_load_is_published, description: '{{ doc("msrs_total_pjm_rt_load_is_published") }}'}
      - {name: tot_pjm_base_adj_dasr_oblig_is_published, description: '{{ doc("msrs_tot_pjm_base_adj_dasr_oblig_is_published") }}'}
      - {name: total_pjm_dasr_demand_difference_is_published, description: '{{ doc("msrs_total_pjm_dasr_demand_difference_is_published") }}'}
      - {name: tot_pjm_additional_dasr_oblig_is_published, description: '{{ doc("msrs_tot_pjm_additional_dasr_oblig_is_published") }}'}
      - {name: total_pjm_dasr_credits_is_published, description: '{{ doc("msrs_total_pjm_dasr_credits_is_published") }}'}
      - {name: total_pjm_rt_load_is_moved, description: '{{ doc("msrs_is_moved") }}'}
      - {name: tot_pjm_base_adj_dasr_oblig_is_moved, description: '{{ doc("msrs_is_moved") }}'}
      - {name: total_pjm_dasr_demand_difference_is_moved, description: '{{ doc("msrs_is_moved") }}'}
      - {name: tot_pjm_additional_dasr_oblig_is_moved, description: '{{ doc("msrs_is_moved") }}'}
      - {name: total_pjm_dasr_credits_is_moved, description: '{{ doc("msrs_is_moved") }}'}
      - {name: unpriced_mwh, description: '{{ doc("msrs_unpriced_mwh") }}'}
      - {name: is_reported, description: '{{ doc("msrs_is_reported") }}'}

  - name: int_dasr_compared_hours
    description: >-
      One row per account of the inputs and hour that its own download covers, where any download prints PJM's totals.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: own_row, description: '{{ doc("msrs_own_row") }}'}
      - {name: any_row, description: '{{ doc("msrs_any_row") }}'}
      - {name: moves_totals, description: '{{ doc("msrs_moves_totals") }}'}

  - name: int_dasr_coverage
    description: >-
      One row per origin, account and day that the DASR data covers. A day of market data has no account.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: has_load, description: '{{ doc("msrs_has_load") }}'}
      - {name: is_whole_day, description: '{{ doc("msrs_is_whole_day") }}'}

  - name: int_dasr_demand_differences
    description: >-
      One row per origin, account and hour: the determinants, with the demand difference.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: market_id, description: '{{ doc("msrs_market_id") }}'}
      - {name: side, description: '{{ doc("msrs_side") }}'}
      - {name: rt_load, description: '{{ doc("msrs_rt_load") }}'}
      - {name: dasr_load_reconciliation_energy, description: '{{ doc("msrs_dasr_load_reconciliation_energy") }}'}
      - {name: dasr_demand, description: '{{ doc("msrs_dasr_demand") }}'}
      - {name: bilateral_dasr_sales, description: '{{ doc("msrs_bilateral_dasr_sales") }}'}
      - {name: bilateral_dasr_purchases, description: '{{ doc("msrs_bilateral_dasr_purchases") }}'}
      - {name: cleared_dasr_mwh, description: '{{ doc("msrs_cleared_dasr_mwh") }}'}
      - {name: dasr_demand_difference, description: '{{ doc("msrs_dasr_demand_difference") }}'}

  - name: int_dasr_determinants
    description: >-
      One row per origin, account and hour: the account's own DASR quantities. Downloads enter here.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: market_id, description: '{{ doc("msrs_market_id") }}'}
      - {name: side, description: '{{ doc("msrs_side") }}'}
      - {name: rt_load, description: '{{ doc("msrs_rt_load") }}'}
      - {name: dasr_load_reconciliation_energy, description: '{{ doc("msrs_dasr_load_reconciliation_energy") }}'}
      - {name: dasr_demand, description: '{{ doc("msrs_dasr_demand") }}'}
      - {name: bilateral_dasr_sales, description: '{{ doc("msrs_bilateral_dasr_sales") }}'}
      - {name: bilateral_dasr_purchases, description: '{{ doc("msrs_bilateral_dasr_purchases") }}'}
      - {name: cleared_dasr_mwh, description: '{{ doc("msrs_cleared_dasr_mwh") }}'}

  - name: int_dasr_input_issues
    description: >-
      One row per error or warning about the DASR inputs and downloads. An error stops this subject.
    columns:
      - {name: severity, description: '{{ doc("msrs_severity") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: value, description: '{{ doc("msrs_value") }}'}
      - {name: message, description: '{{ doc("msrs_message") }}'}

  - name: int_dasr_line_items
    description: >-
      One row per origin, DASR report row and line item, with its exact amount. A blank figure counts as zero.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}

  - name: int_dasr_market
    description: >-
      One row per origin, hour and market_id: the PJM-wide figures that those rows of the determinants take.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: market_id, description: '{{ doc("msrs_market_id") }}'}
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}
      - {name: has_totals, description: '{{ doc("msrs_has_totals") }}'}
      - {name: dasrmcp, description: '{{ doc("msrs_dasrmcp") }}'}
      - {name: tot_pjm_clrd_base_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_base_dasr_mwh") }}'}
      - {name: tot_pjm_clrd_additional_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_additional_dasr_mwh") }}'}
      - {name: total_pjm_rt_load, description: '{{ doc("msrs_total_pjm_rt_load") }}'}
      - {name: tot_pjm_base_adj_dasr_oblig, description: '{{ doc("msrs_tot_pjm_base_adj_dasr_oblig") }}'}
      - {name: total_pjm_dasr_demand_difference, description: '{{ doc("msrs_total_pjm_dasr_demand_difference") }}'}
      - {name: tot_pjm_additional_dasr_oblig, description: '{{ doc("msrs_tot_pjm_additional_dasr_oblig") }}'}
      - {name: total_pjm_dasr_credits, description: '{{ doc("msrs_total_pjm_dasr_credits") }}'}
      - {name: total_pjm_rt_load_is_printed, description: '{{ doc("msrs_is_printed") }}'}
      - {name: tot_pjm_base_adj_dasr_oblig_is_printed, description: '{{ doc("msrs_is_printed") }}'}
      - {name: total_pjm_dasr_demand_difference_is_printed, description: '{{ doc("msrs_is_printed") }}'}
      - {name: tot_pjm_additional_dasr_oblig_is_printed, description: '{{ doc("msrs_is_printed") }}'}
      - {name: total_pjm_dasr_credits_is_printed, description: '{{ doc("msrs_is_printed") }}'}

  - name: int_dasr_moved_loads
    description: >-
      One row per set of PJM-wide figures, with 1365.13 and 1365.24 moved by our accounts' differences.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: market_id, description: '{{ doc("msrs_market_id") }}'}
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}
      - {name: has_totals, description: '{{ doc("msrs_has_totals") }}'}
      - {name: dasrmcp, description: '{{ doc("msrs_dasrmcp") }}'}
      - {name: tot_pjm_clrd_base_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_base_dasr_mwh") }}'}
      - {name: tot_pjm_clrd_additional_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_additional_dasr_mwh") }}'}
      - {name: total_pjm_rt_load, description: '{{ doc("msrs_total_pjm_rt_load") }}'}
      - {name: tot_pjm_base_adj_dasr_oblig, description: '{{ doc("msrs_tot_pjm_base_adj_dasr_oblig") }}'}
      - {name: total_pjm_dasr_demand_difference, description: '{{ doc("msrs_total_pjm_dasr_demand_difference") }}'}
      - {name: tot_pjm_additional_dasr_oblig, description: '{{ doc("msrs_tot_pjm_additional_dasr_oblig") }}'}
      - {name: total_pjm_dasr_credits, description: '{{ doc("msrs_total_pjm_dasr_credits") }}'}
      - {name: total_pjm_rt_load_is_printed, description: '{{ doc("msrs_is_printed") }}'}
      - {name: tot_pjm_base_adj_dasr_oblig_is_printed, description: '{{ doc("msrs_is_printed") }}'}
      - {name: total_pjm_dasr_demand_difference_is_printed, description: '{{ doc("msrs_is_printed") }}'}
      - {name: tot_pjm_additional_dasr_oblig_is_printed, description: '{{ doc("msrs_is_printed") }}'}
      - {name: total_pjm_dasr_credits_is_printed, description: '{{ doc("msrs_is_printed") }}'}
      - {name: published_rt_load, description: '{{ doc("msrs_published_rt_load") }}'}
      - {name: published_demand_difference, description: '{{ doc("msrs_published_demand_difference") }}'}

  - name: int_dasr_moved_obligations
    description: >-
      One row per set of PJM-wide figures, with 1365.18, 1365.26 and 1365.19 moved too.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: market_id, description: '{{ doc("msrs_market_id") }}'}
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}
      - {name: has_totals, description: '{{ doc("msrs_has_totals") }}'}
      - {name: dasrmcp, description: '{{ doc("msrs_dasrmcp") }}'}
      - {name: tot_pjm_clrd_base_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_base_dasr_mwh") }}'}
      - {name: tot_pjm_clrd_additional_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_additional_dasr_mwh") }}'}
      - {name: published_rt_load, description: '{{ doc("msrs_published_rt_load") }}'}
      - {name: published_base_oblig, description: '{{ doc("msrs_published_base_oblig") }}'}
      - {name: published_demand_difference, description: '{{ doc("msrs_published_demand_difference") }}'}
      - {name: published_additional_oblig, description: '{{ doc("msrs_published_additional_oblig") }}'}
      - {name: published_credits, description: '{{ doc("msrs_published_credits") }}'}
      - {name: total_pjm_rt_load_is_moved, description: '{{ doc("msrs_is_moved") }}'}
      - {name: tot_pjm_base_adj_dasr_oblig_is_moved, description: '{{ doc("msrs_is_moved") }}'}
      - {name: total_pjm_dasr_demand_difference_is_moved, description: '{{ doc("msrs_is_moved") }}'}
      - {name: tot_pjm_additional_dasr_oblig_is_moved, description: '{{ doc("msrs_is_moved") }}'}
      - {name: total_pjm_dasr_credits_is_moved, description: '{{ doc("msrs_is_moved") }}'}

  - name: int_dasr_obligations
    description: >-
      One row per origin, account and hour: the load totals, the demand difference, the obligations and the
      credit.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: market_id, description: '{{ doc("msrs_market_id") }}'}
      - {name: side, description: '{{ doc("msrs_side") }}'}
      - {name: rt_load, description: '{{ doc("msrs_rt_load") }}'}
      - {name: total_pjm_rt_load, description: '{{ doc("msrs_total_pjm_rt_load") }}'}
      - {name: base_dasr_obligation, description: '{{ doc("msrs_base_dasr_obligation") }}'}
      - {name: bilateral_dasr_sales, description: '{{ doc("msrs_bilateral_dasr_sales") }}'}
      - {name: bilateral_dasr_purchases, description: '{{ doc("msrs_bilateral_dasr_purchases") }}'}
      - {name: adjusted_base_dasr_oblig, description: '{{ doc("msrs_adjusted_base_dasr_oblig") }}'}
      - {name: dasr_demand, description: '{{ doc("msrs_dasr_demand") }}'}
      - {name: dasr_load_reconciliation_energy, description: '{{ doc("msrs_dasr_load_reconciliation_energy") }}'}
      - {name: dasr_demand_difference, description: '{{ doc("msrs_dasr_demand_difference") }}'}
      - {name: total_pjm_dasr_demand_difference, description: '{{ doc("msrs_total_pjm_dasr_demand_difference") }}'}
      - {name: additional_dasr_obligation, description: '{{ doc("msrs_additional_dasr_obligation") }}'}
      - {name: cleared_dasr_mwh, description: '{{ doc("msrs_cleared_dasr_mwh") }}'}
      - {name: dasr_credit, description: '{{ doc("msrs_dasr_credit") }}'}

  - name: int_dasr_positions
    description: >-
      One row per account and hour with load, bids, an award or a bilateral: the account's own DASR quantities.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: rt_load, description: '{{ doc("msrs_rt_load") }}'}
      - {name: dasr_load_reconciliation_energy, description: '{{ doc("msrs_dasr_load_reconciliation_energy") }}'}
      - {name: dasr_demand, description: '{{ doc("msrs_dasr_demand") }}'}
      - {name: bilateral_dasr_sales, description: '{{ doc("msrs_bilateral_dasr_sales") }}'}
      - {name: bilateral_dasr_purchases, description: '{{ doc("msrs_bilateral_dasr_purchases") }}'}
      - {name: cleared_dasr_mwh, description: '{{ doc("msrs_cleared_dasr_mwh") }}'}

  - name: int_dasr_presumed_rows
    description: >-
      One row per compared account and hour that the inputs have and PJM's report lacks: the determinants that PJM is
      presumed to have had.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: market_id, description: '{{ doc("msrs_market_id") }}'}
      - {name: rt_load, description: '{{ doc("msrs_rt_load") }}'}
      - {name: dasr_demand, description: '{{ doc("msrs_dasr_demand") }}'}
      - {name: bilateral_dasr_sales, description: '{{ doc("msrs_bilateral_dasr_sales") }}'}
      - {name: bilateral_dasr_purchases, description: '{{ doc("msrs_bilateral_dasr_purchases") }}'}

  - name: int_dasr_result_issues
    description: >-
      One row per error or warning about the computed DASR figures. An error stops this subject's marts.
    columns:
      - {name: severity, description: '{{ doc("msrs_severity") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: value, description: '{{ doc("msrs_value") }}'}
      - {name: message, description: '{{ doc("msrs_message") }}'}

  - name: int_dasr_settings
    description: >-
      One row: whether the DASR inputs are the whole market, and whether this run is a check.
    columns:
      - {name: is_check, description: '{{ doc("msrs_is_check") }}'}
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}

  - name: int_dasr_skipped_rows
    description: >-
      One row per staged DASR row that does not count: its key is broken, or came before.
    columns:
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: row_key, description: '{{ doc("msrs_row_key") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: row_version, description: '{{ doc("msrs_row_version") }}'}
      - {name: earlier_row, description: '{{ doc("msrs_earlier_row") }}'}

  - name: int_dasr_total_faults
    description: >-
      One row per error or warning about DASR's published totals, and about the claim to be a whole market.
    columns:
      - {name: severity, description: '{{ doc("msrs_severity") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: value, description: '{{ doc("msrs_value") }}'}
      - {name: message, description: '{{ doc("msrs_message") }}'}

  - name: int_dasr_downloads
    description: >-
      One row per DASRChCr download, account and day that it covers, with its rank there.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: version_number, description: '{{ doc("msrs_version_number") }}'}
      - {name: created_at, description: '{{ doc("msrs_created_at") }}'}
      - {name: download_rank, description: '{{ doc("msrs_download_rank") }}'}
      - {name: is_rival, description: '{{ doc("msrs_is_rival") }}'}
