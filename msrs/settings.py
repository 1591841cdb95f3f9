"""msrs.toml, whose keys are the defaults of the commands that are run in its folder."""

import re
import tomllib
from collections.abc import Callable
from datetime import date
from decimal import Decimal
from difflib import get_close_matches
from functools import wraps
from pathlib import Path
from typing import Any

from typer import BadParameter
from typer.core import TyperCommand

from msrs import terminal
from msrs.errors import Refusal
from msrs.paths import expanded
from msrs.reading.containers.files import small_text

FILE = Path("msrs.toml")
_BACKSLASH = "Put a path with backslashes in single quotes, such as 'C:\\pjm\\new'."


class WithSettings(TyperCommand):
    """A command that takes what its command line leaves out from the file, and says so."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        if FILE.is_file() and "--help" not in args:
            ctx.default_map = _defaults(ctx.parent.command.commands)[self.name]
        try:
            return super().parse_args(ctx, args)
        except BadParameter as error:
            if error.param and _is_from_file(ctx, error.param):
                raise Refusal(f"{FILE}, {_key(error.param)}: {error.message}") from None
            raise

    def invoke(self, ctx: Any) -> Any:
        try:
            return super().invoke(ctx)
        finally:
            if keys := [_key(each) for each in self.params if _is_from_file(ctx, each)]:
                terminal.say(f"Taken from {FILE}: {', '.join(keys)}.")


def with_paths(command: Callable[..., None]) -> Callable[..., None]:
    """Fills in each path that a command is given. msrs.check fills in its own lists of them."""

    @wraps(command)
    def run(**options: object) -> None:
        command(**{name: expanded(v) if isinstance(v, Path) else v for name, v in options.items()})

    return run


def _is_from_file(ctx: Any, parameter: Any) -> bool:
    return getattr(ctx.get_parameter_source(parameter.name), "name", "") == "DEFAULT_MAP"


def _key(parameter: Any) -> str:
    return str(parameter.opts[0]).lstrip("-").replace("_", "-")


def _defaults(commands: dict[str, Any]) -> dict[str | None, dict[str, object]]:
    """By command and parameter. A key above the first table is for each command that has it."""
    try:
        document = tomllib.loads(small_text(FILE), parse_float=Decimal)
    except tomllib.TOMLDecodeError as error:
        hint = f" {_BACKSLASH}" if re.search(r"\\|hex|Unicode", str(error)) else ""
        raise Refusal(f"{FILE} cannot be read: {error}.{hint}") from None
    tables = {name: table for name, table in document.items() if isinstance(table, dict)}
    shared = {key: value for key, value in document.items() if key not in tables}
    known = {name: {_key(each): each for each in c.params} for name, c in commands.items()}

    _refuse_unknown(tables, [*known], "command")
    _refuse_unknown(shared, sorted({key for keys in known.values() for key in keys}), "option")
    defaults: dict[str | None, dict[str, object]] = {name: {} for name in known}
    for name, parameters in known.items():
        _refuse_unknown(tables.get(name, {}), [*parameters], f"option of {name}")
        for key, value in (*shared.items(), *tables.get(name, {}).items()):
            if parameter := parameters.get(key.replace("_", "-")):
                defaults[name][parameter.name] = _as_typed(key, value, parameter)
    return defaults


def _refuse_unknown(given: dict[str, Any], known: list[str], what: str) -> None:
    for key in (each for each in given if each.replace("_", "-") not in known):
        close = get_close_matches(key.lower(), known, 1)
        hint = f"Did you mean {close[0]}?" if close else f"Use one of: {', '.join(known)}."
        raise Refusal(f'{FILE}: "{key}" is no {what}. {hint}')


def _as_typed(key: str, value: object, parameter: Any) -> object:
    """The value as it would be typed on the command line."""
    if getattr(parameter, "is_flag", False):
        if not isinstance(value, bool):
            raise Refusal(f"{FILE}, {key}: Write true or false, without quotes.")
        return value
    if parameter.multiple or parameter.nargs == -1:
        if value == [] and parameter.required:
            raise Refusal(f"{FILE}, {key}: The list is empty. Name a file or a folder in it.")
        return [_word(key, each) for each in (value if isinstance(value, list) else [value])]
    return _word(key, value)


def _word(key: str, value: object) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int | Decimal | date) or value == "":
        raise Refusal(f"{FILE}, {key}: Write one value, such as a number or a path in quotes.")
    if re.search(r"[\x00-\x1f]", word := str(value)):
        raise Refusal(f'{FILE}, {key}: "{ascii(word)[1:-1]}" has a control character. {_BACKSLASH}')
    return word
