"""Runs Streamlit in this process, so that stopping msrs leaves nothing behind."""

import secrets
import socket
import sys
import threading
import time
from pathlib import Path

from streamlit import net_util
from streamlit.web import bootstrap
from streamlit.web.server.starlette import starlette_server, starlette_websocket

from msrs import terminal
from msrs.dashboard import ADDRESS, access

_SECONDS_TO_FINISH = 120  # a page can stop only where it draws, which may be many queries away
# These outrank the user's own Streamlit settings.
_OPTIONS = {
    "browser.gatherUsageStats": False,
    "browser.serverAddress": ADDRESS,
    "client.showErrorDetails": "none",
    "client.showErrorLinks": False,
    "client.showSidebarNavigation": True,
    "client.toolbarMode": "minimal",
    "global.developmentMode": False,
    "logger.hideWelcomeMessage": True,
    "logger.level": "warning",
    "runner.magicEnabled": False,
    "runner.postScriptGC": False,  # it would collect each time that a page looks at the folder
    "server.address": ADDRESS,
    "server.allowedHosts": [ADDRESS, "localhost"],
    "server.baseUrlPath": "",
    "server.enableAgentApi": False,
    "server.enableCORS": True,
    "server.enableStaticServing": False,
    "server.enableXsrfProtection": True,
    "server.fileWatcherType": "none",
    "server.headless": True,
    "server.showEmailPrompt": False,
    "theme.baseFontSize": 15,
    "theme.primaryColor": "#2a6fb0",
}


def serve(folder: Path, port: int) -> None:
    """Returns after Ctrl-C or SIGTERM."""
    # Streamlit asks an outside service for this computer's address when another site's page
    # calls it, and has no setting against that.
    net_util.get_external_ip = net_util.get_internal_ip = lambda: None

    # It would also let in the page of any other server on this computer, or of a site in the user's
    # settings. A page can write decisions, so only our own may connect.
    starlette_websocket.is_url_from_allowed_origins = lambda _: False

    token, create = secrets.token_hex(24), starlette_server.create_starlette_app
    starlette_server.create_starlette_app = lambda run: access.guarded(create(run), token, port)

    options = {**_OPTIONS, "server.port": port}
    bootstrap.load_config_options(options)
    threading.Thread(target=_announce, args=(folder, port, token), daemon=True).start()
    bootstrap.run(str(Path(__file__).with_name("app.py")), False, [str(folder)], options)
    # Pages are drawn in daemon threads, and DuckDB aborts if Python ends in the middle of a query.
    for thread in threading.enumerate():
        if thread.name.startswith("ScriptRunner"):
            thread.join(_SECONDS_TO_FINISH)


def _announce(folder: Path, port: int, token: str) -> None:
    """Prints the URL once it answers."""
    while True:
        with socket.socket() as probe:
            if probe.connect_ex((ADDRESS, port)) == 0:
                break
        time.sleep(0.1)
    terminal.say(f"The dashboard of {folder} is at http://{ADDRESS}:{port}/?token={token}")
    terminal.say("Ctrl-C stops it.")
    sys.stdout.flush()
