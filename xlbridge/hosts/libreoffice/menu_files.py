"""The extension's files that put the menu into Calc, in every language, and send its commands to the shim."""

from collections.abc import Iterable
from xml.sax.saxutils import escape

from xlbridge.hosts.libreoffice.shim.names import MENU, PROTOCOL
from xlbridge.hosts.menu_items import GROUPS, Item, menu_texts
from xlbridge.languages import LANGUAGES

_LOCALES = {"en": "en-US"}  # the one that LibreOffice falls back on
_SEPARATOR = '<prop oor:name="URL"><value>private:separator</value></prop>'
_ONLY_IN_CALC = '<prop oor:name="Context"><value>com.sun.star.sheet.SpreadsheetDocument</value></prop>'


def menu_files() -> dict[str, str]:
    entries: list[str] = []
    for items in GROUPS.values():
        if entries:
            entries.append(_SEPARATOR)
        entries += map(_entry, items)
    menu = _node(MENU, _title("menu") + _ONLY_IN_CALC + _submenu(entries))
    handler = _node(MENU, f'<prop oor:name="Protocols"><value>{PROTOCOL}*</value></prop>')
    return {
        "Addons.xcu": _file("Addons", f'<node oor:name="AddonUI"><node oor:name="OfficeMenuBar">{menu}</node></node>'),
        "ProtocolHandler.xcu": _file("ProtocolHandler", f'<node oor:name="HandlerSet">{handler}</node>'),
    }


def _entry(item: Item) -> str:
    if item.items:
        return _title(item.key) + _submenu(map(_entry, item.items))
    return f'{_title(item.key)}<prop oor:name="URL"><value>{PROTOCOL}{item.key}</value></prop>'


def _title(key: str) -> str:
    """An ellipsis marks the item that asks before it acts."""
    ending = "…" if key == "new" else ""
    values = (
        f'<value xml:lang="{_LOCALES.get(each, each)}">{escape(menu_texts(each)[key])}{ending}</value>'
        for each in LANGUAGES
    )
    return f'<prop oor:name="Title">{"".join(values)}</prop>'


def _submenu(entries: Iterable[str]) -> str:
    """Entries are shown in the order of their nodes' names."""
    nodes = (_node(f"m{number:02}", entry) for number, entry in enumerate(entries))
    return f'<node oor:name="Submenu">{"".join(nodes)}</node>'


def _node(name: str, content: str) -> str:
    return f'\n<node oor:name="{name}" oor:op="replace">{content}</node>'


def _file(name: str, content: str) -> str:
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<oor:component-data xmlns:oor="http://openoffice.org/2001/registry" '
        f'oor:name="{name}" oor:package="org.openoffice.Office">\n{content}\n</oor:component-data>\n'
    )
