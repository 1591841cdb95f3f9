"""What may and may not reach a run of msrs: the kept parse, and a checkout's settings."""

import os

import pytest
import yaml
from dbt_copy import copy_checkout, edit
from support import ROOT, msrs, query, write_files

from msrs.engines import spark, user_cache

MEMBER = {
    "customers.csv": "customer_id,customer_code\n1,ONE\n",
    "opres_market.csv": "date,total_pjm_da_opres_credit\n11/01/2017,100\n",
    "da_load.csv": "customer_id,ept_hour_ending,da_load\n1,11/01/2017 01,5\n",
}


@pytest.mark.rebuilds
def test_a_checkouts_vars_and_profile_do_not_reach_msrs(tmp_path):
    checkout = copy_checkout(tmp_path / "checkout")
    with (checkout / "dbt_project.yml").open("a") as file:
        file.write("\nvars: {whole_market: true, label: theirs, input_da_load: absent}\n")
    edit(checkout / "profiles.yml", "path: pjm_msrs.duckdb", "path: \"{{ env_var('ABSENT') }}\"")
    (checkout / "seeds/rt_load.csv").unlink()
    options = {"cwd": checkout, "env": {"MSRS_CACHE_DIR": str(tmp_path / "cache")}}
    command = ("build", write_files(tmp_path / "in", MEMBER), "--out", tmp_path / "out")

    refused = msrs(*command, **options, expect=2).err
    assert "The published total total_pjm_da_load_plus_exports is missing" in refused
    assert "Preparing the models" in refused
    assert "Preparing the models" not in msrs(*command, "--whole-market", **options).err
    assert query(tmp_path / "out", "select da_opres_charge, version from fct_opres_days") == [
        {"da_opres_charge": 100, "version": "current"}
    ]


class TestTheKeptParse:
    @pytest.fixture
    def kept(self, tmp_path, monkeypatch):
        monkeypatch.setenv("MSRS_CACHE_DIR", str(tmp_path / "cache"))
        monkeypatch.setattr(user_cache, "PROJECT", copy_checkout(tmp_path / "checkout"))
        assert self.run(tmp_path / "first") is None
        assert self.run(tmp_path / "second") == b"parsed"
        (path,) = (tmp_path / "cache").iterdir()
        return path

    def run(self, target, variables="of a build"):
        """Returns what dbt would find, and leaves what dbt would write."""
        parse = target / "partial_parse.msgpack"
        with user_cache.kept_parse(target, "duckdb", variables):
            found = parse.read_bytes() if parse.exists() else None
            write_files(target, {parse.name: b"parsed"})
        return found

    @pytest.mark.parametrize("damage", [lambda b: b[:-1] + b"x", lambda b: b[:-1], lambda b: b""])
    def test_a_damaged_one_is_made_again(self, kept, tmp_path, damage):
        kept.write_bytes(damage(kept.read_bytes()))
        assert self.run(tmp_path / "third") is None
        assert self.run(tmp_path / "fourth") == b"parsed"

    def test_a_check_keeps_its_own_beside_the_builds(self, kept, tmp_path):
        assert self.run(tmp_path / "third", "of a check") is None
        assert self.run(tmp_path / "fourth", "of a check") == b"parsed"
        assert self.run(tmp_path / "fifth") == b"parsed"

    @pytest.mark.skipif(os.name != "posix", reason="needs user IDs")
    def test_another_users_is_not_read(self, kept, tmp_path, monkeypatch):
        monkeypatch.setattr(os, "geteuid", lambda: kept.stat().st_uid + 1)
        assert self.run(tmp_path / "third") is None

    def test_that_of_other_models_is_not_read_even_under_the_right_name(self, kept, tmp_path):
        edit(tmp_path / "checkout/models/marts/reports/rpt_dasr_summary.sql", "select", "select ")
        assert self.run(tmp_path / "third") is None
        (other,) = set(kept.parent.iterdir()) - {kept}
        other.write_bytes(kept.read_bytes())
        assert self.run(tmp_path / "fourth") is None

    def test_a_cache_that_cannot_be_written_costs_only_time(self, kept, tmp_path, monkeypatch):
        monkeypatch.setenv("MSRS_CACHE_DIR", str(kept / "under a file"))
        assert self.run(tmp_path / "third") is None


def test_msrs_and_plain_dbt_set_spark_up_alike():
    profile = yaml.safe_load((ROOT / "profiles.yml").read_text("utf-8"))
    theirs = profile["pjm_msrs"]["outputs"]["spark"]["server_side_parameters"]
    fixed = {n: v for n, v in theirs.items() if n.startswith("spark.sql") and "env_var" not in v}
    assert len(fixed) == 5
    assert fixed.items() <= spark.session_settings().items()
