"""The add-in's VBA: the modules in `vba`, and those that are generated from the registry."""

import re
from pathlib import Path

from xlbridge import __version__
from xlbridge.hosts.excel import names
from xlbridge.hosts.excel.names import LONGEST_HELP, VBA_FUNCTIONS, vba_name
from xlbridge.hosts.excel.ribbon import no_choices
from xlbridge.hosts.libreoffice.shim.names import SERVICE
from xlbridge.hosts.menu_items import menu_texts
from xlbridge.languages import LANGUAGES, texts
from xlbridge.udfs import FUNCTIONS
from xlbridge.udfs.registry import CellFunction

_FOLDER = Path(__file__).with_name("vba")
_PRIVATE = "Option Explicit\nOption Private Module\n"


def own_modules() -> dict[str, str]:
    """Each module's code, by name."""
    written = {path.stem: path.read_text(encoding="ascii") for path in sorted(_FOLDER.iterdir())}
    return written | {"xbNames": _names(), "xbTexts": _texts(), VBA_FUNCTIONS: _functions(), "xbHelp": _help()}


def _names() -> str:
    shared = "UDF_MODULE", "QUIET_MODULE", "TROUBLES_MODULE", "MENU_MODULE", "START_COMMAND", "REFUSED"
    constants = {name: getattr(names, name) for name in shared}
    constants |= {"CALC_PREFIX": f"{SERVICE}.", "NO_CHOICES": no_choices()}
    lines = (f"Public Const {name} As String = {literal(value)}\n" for name, value in constants.items())
    return f"' xlbridge {__version__}\n{_PRIVATE}\n{''.join(lines)}"


def _texts() -> str:
    """What the add-in says with no Python. Any other language gets the first."""
    first, *others = LANGUAGES
    cases = [*((literal(language), language) for language in others), ("Else", first)]
    chosen = "".join(f"    Case {case}: WordingIn = Wording_{language}(key)\n" for case, language in cases)
    return (
        f"{_PRIVATE}\nPublic Function WordingIn(ByVal language As String, ByVal key As String) As String\n"
        f"    Select Case language\n{chosen}    End Select\nEnd Function\n{''.join(map(_wording, LANGUAGES))}"
    )


def _wording(language: str) -> str:
    name, known = f"Wording_{language}", menu_texts(language) | texts(language, "excel")
    cases = "".join(f"    Case {literal(key)}: {name} = {literal(text)}\n" for key, text in known.items())
    return (
        f"\nPrivate Function {name}(ByVal key As String) As String\n"
        f"    Select Case key\n{cases}    Case Else: {name} = key\n    End Select\nEnd Function\n"
    )


def _functions() -> str:
    return "Option Explicit\n" + "".join(map(_function, FUNCTIONS.values()))


def _function(function: CellFunction) -> str:
    """Every argument is optional to VBA, so that a missing one is refused with a reason."""
    arguments = [vba_name(parameter.name) for parameter in function.parameters]
    declared = ", ".join(f"Optional {name}" for name in arguments)
    passed = ", ".join(f"PlainValue({name})" for name in arguments)
    caller = "PythonReasons" if function.name == "XB_WHY" else "PythonAnswer"
    volatile = "    Application.Volatile\n" if function.volatile else ""
    return (
        f"\nPublic Function {function.name}({declared})\n{volatile}"
        f'    {function.name} = {caller}("{function.name}", Array({passed}))\n'
        "End Function\n"
    )


def _help() -> str:
    """A procedure for each function, as VBA limits the size of one."""
    calls = "".join(f"    Describe_{name}\n" for name in FUNCTIONS)
    procedures = "".join(map(_description, FUNCTIONS.values()))
    return f"{_PRIVATE}\nPublic Sub DescribeFunctions()\n{calls}End Sub\n{procedures}"


def _description(function: CellFunction) -> str:
    helps = [literal(parameter.help[:LONGEST_HELP]) for parameter in function.parameters]
    lines = [f"Dim help(0 To {len(helps) - 1}) As String"] if helps else []
    lines += [f"help({place}) = {text}" for place, text in enumerate(helps)]
    lines += [
        f"""Application.MacroOptions Macro:="'" & ThisWorkbook.Name & "'!{function.name}", Category:="xlbridge", _""",
        f"    Description:={literal(function.summary[:LONGEST_HELP])}{', ArgumentDescriptions:=help' if helps else ''}",
    ]
    body = "".join(f"    {line}\n" for line in lines)
    return f"\nPrivate Sub Describe_{function.name}()\n{body}End Sub\n"


def literal(text: str) -> str:
    """In ASCII, as VBA reads its code in whatever code page Windows is set to."""
    quoted = text.replace('"', '""')
    return '"' + re.sub(r"[^ -~]", lambda odd: f'" & ChrW({ord(odd[0])}) & "', quoted) + '"'
