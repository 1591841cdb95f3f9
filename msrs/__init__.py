"""Exact shadow settlement for members of the PJM electricity market."""

from importlib import import_module
from typing import TYPE_CHECKING

from msrs.errors import Failure, Refusal

if TYPE_CHECKING:
    from msrs.api.build import build
    from msrs.api.calls import Result
    from msrs.api.check import check

__all__ = ["Failure", "Refusal", "Result", "build", "check"]
_MODULES = {"Result": "calls", "build": "build", "check": "check"}


def __getattr__(name: str) -> object:
    """These are imported on first use, so that a quick command starts quickly."""
    if name not in _MODULES:
        raise AttributeError(f"module 'msrs' has no attribute {name!r}")
    return getattr(import_module(f"msrs.api.{_MODULES[name]}"), name)
