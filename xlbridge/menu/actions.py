"""The hosts' one way in. Each action is imported when it is asked for, so that a dialog opens quickly."""

import inspect
import pkgutil
from pathlib import PureWindowsPath

from xlbridge.errors import InputError, Message
from xlbridge.languages import LANGUAGES
from xlbridge.menu.replies import Reply

_ACTIONS = {
    "choices": "templates:choices",
    "new_name": "templates:new_name",
    "new": "templates:new",
    "tour": "templates:tour",
    "scratch": "folders:scratch",
    "discard": "folders:discard",
    "report": "reports:report",
    "pdf_source": "reports:pdf_source",
    "pdf": "reports:pdf",
    "view": "viewer:view",
    "why": "why:why",
    "check": "check:check",
    "example": "examples:example",
}


def run(action: str, language: str, *arguments: object) -> list[list[str | float]]:
    """The package's docstring lists the actions. Any failure is a reply too, with its reason."""
    language = next((each for each in LANGUAGES if str(language).lower().startswith(each)), "en")
    given: dict[str, str] = {}
    try:
        if action not in _ACTIONS:
            raise InputError("this version of xlbridge has no such item: run `xlbridge install` again")
        function = pkgutil.resolve_name(f"xlbridge.menu.{_ACTIONS[action]}")
        given = inspect.signature(function).bind(language, *map(_text, arguments)).arguments
        reply: Reply = function(**given)
    except InputError as error:
        reply = Reply([error.message], status="refused")
    except Exception as error:
        fault = Message("a fault in xlbridge, not in your input ({fault}): please report it", fault=repr(error))
        reply = Reply([fault], status="refused")
    table = reply.table(language)
    if given.get("copy"):  # the user knows nothing of the copy
        status, message, *rest = table[0]
        table[0] = [status, str(message).replace(given["copy"], PureWindowsPath(given["workbook"]).name), *rest]
    return table


def _text(argument: object) -> str:
    """COM hands over a whole number as a float, and an empty value as None."""
    if isinstance(argument, float) and argument.is_integer():
        return str(int(argument))
    return "" if argument is None else str(argument)
