"""The one rule about which files are data. It goes by their names, in a folder or an archive."""

import re

_LITTER = r"""
    \..* | ~\$.* | .*[:\uf03a]zone\.identifier | (eh)?thumbs\.db | desktop\.ini | icon\r
    | __macosx | @eadir | lost\+found | system\ volume\ information | _success | msrs\.toml
"""
_EARLIER_COPIES = r"""
    \$recycle\.bin | recycle[rd] | [\#@]recycle(\.bin)? | trashbox | network\ trash\ folder
    | [\#~]snapshot | ~snapsht | @recently-snapshot | @sharesnap | @gmt-[-.\d]+ | dfsrprivate
"""
_PASSED_OVER = re.compile(f"(?isx){_LITTER}|{_EARLIER_COPIES}")
_UNFINISHED = re.compile(
    r"(?is)[^.~].*\.(crdownload|opdownload|download|part|partial|filepart|tmp|!sync"
    r"|cloud|cloudf|nextcloud|owncloud|rsls)|~syncthing~.*|\..+\.icloud"
)
_OUR_DATABASE = re.compile(r"(new-)?(check|msrs|label-.*)(-\d+)?\.duckdb(\.wal.*)?")
_OUR_OUTPUT = re.compile(
    r"""(?x) (new-|saved-)?(
        ( findings | variances | restatements | (bill|daily)_tie_out | cautions | balances
        | invoices | invoice_lines | accruals | input_issues | decisions )(-\d+)?\.csv
        | (check|dispute-\d+)(-\d+)?\.xlsx | summary(-\d+)?\.json | formulas-starter(-\d+)?\.txt
    )"""
)


def is_unfinished(name: str, is_folder: bool = False) -> bool:
    """A file that is still being downloaded, or a sync client's placeholder. It is named.

    Only Safari makes a folder for one.
    """
    return name.lower().endswith(".download") if is_folder else bool(_UNFINISHED.fullmatch(name))


def is_passed_over(name: str) -> bool:
    """A hidden file, the system's litter, our settings, or a folder of earlier copies."""
    return bool(_PASSED_OVER.fullmatch(name)) and name != ".." and not is_unfinished(name)


def worth_opening(names: list[str]) -> list[str]:
    """Of one folder's entries. Our output is known as ours only beside our lock or database."""
    is_ours = any(name == ".msrs.lock" or _OUR_DATABASE.fullmatch(name) for name in names)
    ours = (_OUR_DATABASE, _OUR_OUTPUT) if is_ours else ()
    return [n for n in names if not (is_passed_over(n) or any(e.fullmatch(n) for e in ours))]
