"""The dashboard on a check with the user's formulas."""

import csv
import io

import pytest
from browsing import number, serving
from checking import checked
from test_formulas import OPTIONS, prepare, spot

pytestmark = pytest.mark.browser


def test_a_finding_a_variance_a_bridge_and_a_restatement_of_another_report(tab, once):
    def restated(folder):
        prepare(folder)
        (folder / "pjm/1 earlier.csv").write_text(spot(1, [(1, 9, 3, 27)], (1, 1), 2))

    with serving(checked(once, "formulas-shown", restated, *OPTIONS).out) as server:
        tab.open(server)
        assert "008 Dam 2" in tab.column("Findings", "Item")
        tab.click("Findings", tab.column("Findings", "Amount ($)").index("+5.00"))
        tab.explains("Line 1200 = 1200.01", "but PJM's own operands give 30.00")

        tab.close_panel()
        rows = csv.DictReader(io.StringIO(tab.download("Download these findings")[1].decode()))
        amounts = [(number(row["net_amount"]), number(row["amount"])) for row in rows]
        assert sum(net for net, _ in amounts) == number(tab.total("Findings")["Amount ($)"])
        assert any(net == -amount != 0 for net, amount in amounts)  # a credit's

        tab.open(server, "variances")
        tab.click("Variances", tab.column("Variances", "Column").index("1200.11 Load"))
        tab.explains("da_load.csv, lines 6-7")

        tab.open(server, "bill")
        tab.click("Bill", tab.column("Bill", "Difference ($)").index("+18.00"))
        assert tab.column("Bridge", "Amount ($)") == ["+7.00", "+6.00", "+5.00"]

        tab.open(server, "restatements")
        assert tab.column("Restatements", "What changed") == ["Load"]
        tab.click("Restatements", 0)
        tab.explains("Load from 9 to 10")
