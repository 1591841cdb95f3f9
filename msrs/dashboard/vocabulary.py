"""The names of the reports that the check's own messages call by PJM's abbreviation."""

import re
from collections.abc import Iterable

from msrs.results.meanings import REPORTS

_ALONE = re.compile(rf"(?<![\w/\\-])({'|'.join(REPORTS)})(?![\w/\\-]|\.\w)")


def named_reports(texts: Iterable[str]) -> list[str]:
    """A sentence for each report that these texts call by PJM's abbreviation alone."""
    text = "\n".join(texts)
    found = dict.fromkeys(_ALONE.findall(text))
    return [f"{each} is PJM's {REPORTS[each]}." for each in found if REPORTS[each] not in text]
