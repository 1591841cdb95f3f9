"""Where the dbt project is: inside an installed package, or around it in a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
_CARRIED = PACKAGE / "dbt_project"
PROJECT = _CARRIED if (_CARRIED / "dbt_project.yml").exists() else PACKAGE.parent
