"""What the Python and the VBA sides of the add-in must agree on."""

import re

UDF_MODULE = "xlbridge.hosts.excel.udfs"
QUIET_MODULE = "xlbridge.hosts.excel.quiet"
TROUBLES_MODULE = "xlbridge.hosts.excel.troubles"
MENU_MODULE = "xlbridge.menu.excel"
VBA_FUNCTIONS = "xbFunctions"
"""The VBA module of the cell functions, by which an add-in is known to be ours."""
START_COMMAND = '"{python}" -E -P -c "import xlwings; xlwings.serve(\'$(CLSID)\')"'
"""What xlwings' DLL runs, with no window and no shell, so that it notices at once a Python that exits.

-E and -P keep out PYTHONHOME, PYTHONPATH and the modules in a workbook's folder. The DLL fills in $(CLSID).
"""
REFUSED = "#VALUE! "
"""COM cannot carry an error value out of Python, so a refusal travels as a text that begins with this."""
LONGEST_HELP = 255

_RESERVED = re.compile(
    r"abs|addressof|and|any|array|as|attribute|boolean|byref|byte|byval|call|caller|case|circle|close|const|currency"
    r"|date|debug|decimal|declare|dim|do|double|each|else|elseif|empty|end|endif|enum|eqv|erase|event|exit|false|fix"
    r"|for|friend|function|get|global|gosub|goto|if|imp|implements|in|input|int|integer|is|lbound|len|let|like|local"
    r"|lock|long|loop|lset|me|mod|new|next|not|nothing|null|on|open|option|optional|or|paramarray|preserve|print"
    r"|private|pset|public|put|redim|rem|resume|return|rset|scale|seek|select|set|sgn|shared|single|spc|static|stop"
    r"|string|sub|tab|then|to|true|type|typeof|ubound|unlock|until|variant|wend|while|with|write|xor"
    r"|[a-z]{1,3}\d+",
    re.IGNORECASE,
)


def vba_name(argument: str) -> str:
    """An argument's name, kept clear of the words of VBA and xlwings, and of cell addresses."""
    return f"{argument}_" if _RESERVED.fullmatch(argument) else argument
