"""msrs dashboard: serves the pages of an output folder on this computer only."""

import os
import socket
from importlib.util import find_spec
from pathlib import Path

from msrs.dashboard import ADDRESS
from msrs.errors import Refusal


def dashboard(folder: Path, port: int) -> None:
    if find_spec("streamlit") is None:
        raise Refusal(
            'The dashboard needs Streamlit, which comes with the extra "dashboard". In the folder'
            ' of the pjm-msrs source, run: pip install ".[dashboard]"'
        )
    if not folder.is_dir():
        problem = "is not a folder" if folder.exists() else "does not exist"
        raise Refusal(f"{folder} {problem}. Give the --out folder of msrs build or msrs check.")
    _refuse_taken_port(port)

    from msrs.dashboard.server import serve

    serve(folder, port)


def _refuse_taken_port(port: int) -> None:
    with socket.socket() as probe:
        if os.name == "posix":  # where a port that was just closed would otherwise look taken
            probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind((ADDRESS, port))
        except OSError as error:
            raise Refusal(
                f"Port {port} cannot be used: {error.strerror}. Choose another with --port."
            ) from error
