"""The Calc window whose menu was used: its language, its workbook, and what is shown in it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import uno
from com.sun.star.awt.MessageBoxButtons import BUTTONS_OK
from com.sun.star.beans import PropertyValue
from com.sun.star.lang import DisposedException

from .requests import Refused
from .saving import finish_calculating
from .settings import TEXTS

_BOXES = {"done": "INFOBOX", "warning": "WARNINGBOX", "refused": "ERRORBOX"}
_MOST_LINES = 16  # a message box does not scroll


def options(**values: Any) -> Any:
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


class Window:
    """If it is hidden, as a macro may have it, so is all that it opens."""

    def __init__(self, context: Any, frame: Any) -> None:
        self.context, self.frame = context, frame
        self.controller, self.document = frame.Controller, frame.Controller.Model
        self.is_hidden = any(each.Name == "Hidden" and each.Value for each in self.document.Args)
        self.language = self._language()
        self.texts: dict[str, str] = TEXTS[self.language]
        self.shown: list[str] = []
        self._desktop = context.getValueByName("/singletons/com.sun.star.frame.theDesktop")
        self._indicator: Any = None

    def service(self, name: str, *arguments: Any) -> Any:
        manager = self.context.ServiceManager
        return manager.createInstanceWithArgumentsAndContext(f"com.sun.star.{name}", arguments, self.context)

    @property
    def workbook(self) -> str:
        """Its path, or only its name if it is in no folder of this computer."""
        url = self.document.URL
        return str(uno.fileUrlToSystemPath(url) if url.startswith("file:") else self.document.Title)

    def cursor(self) -> Any:
        """The active cell, which in a selected range need not be the first."""
        if not hasattr(self.controller.Selection, "queryContentCells"):  # a chart or a drawing
            raise Refused(self.texts["no_cell"])
        sheet = self.controller.ActiveSheet
        # Three general fields, then one for each sheet, which opens "column/row/" or "column+row+".
        view = self.controller.ViewData.split(";")[3 + sheet.RangeAddress.Sheet]
        column, row = view.replace("+", "/").split("/")[:2]
        return sheet.getCellByPosition(int(column), int(row))

    def finish_editing(self) -> None:
        """What is being typed in a cell is not yet in the workbook, nor in a copy of it."""
        self.service("frame.DispatchHelper").executeDispatch(self.frame, ".uno:AcceptFormula", "", 0, ())

    def save_copy(self, folder: str) -> str:
        """As .xlsx, whatever the workbook is, and with no password. The workbook keeps its name and its state."""
        copy = Path(folder, "copy.xlsx")
        finish_calculating(self.document)
        self.document.storeToURL(copy.as_uri(), options(FilterName="Calc MS Excel 2007 XML"))
        return str(copy)

    def export_pdf(self, source: str) -> str:
        """With any FilterData, the user's last settings, such as a watermark, are not applied."""
        pdf = Path(source).with_suffix(".pdf")
        settings = uno.Any("[]com.sun.star.beans.PropertyValue", options(SinglePageSheets=False))
        with self.hidden(Path(source).as_uri()) as report:
            report.storeToURL(pdf.as_uri(), options(FilterName="calc_pdf_Export", FilterData=settings))
        return str(pdf)

    @contextmanager
    def hidden(self, url: str) -> Iterator[Any]:
        """Another workbook, open for a moment."""
        workbook = self._desktop.loadComponentFromURL(url, "_blank", 0, options(Hidden=True))
        try:
            yield workbook
        finally:
            workbook.close(True)

    def open(self, path: str) -> None:
        """A workbook that is open already comes to the front."""
        settings = options(Hidden=self.is_hidden, InteractionHandler=self.service("task.InteractionHandler"))
        if not self._desktop.loadComponentFromURL(Path(path).as_uri(), "_default", 0, settings):
            raise Refused(f"{self.texts['not_opened']}\n{path}")

    def show(self, message: str, status: str = "done") -> None:
        if not message:
            return
        self.show_busy(False)
        self.shown.append(message)
        lines = message.splitlines()
        if len(lines) > _MOST_LINES:
            message = "\n".join([*lines[: _MOST_LINES - 3], "…", *lines[-2:]])
        if not self.is_hidden:
            parent = None
            with suppress(DisposedException):
                parent = self.frame.ContainerWindow
            kind = uno.Enum("com.sun.star.awt.MessageBoxType", _BOXES[status])
            box = self.service("awt.Toolkit").createMessageBox(parent, kind, BUTTONS_OK, self.texts["menu"], message)
            box.execute()
            box.dispose()

    def show_busy(self, is_busy: bool) -> None:
        """In the status bar, where Calc's own progress may have taken its place meanwhile."""
        indicator, self._indicator = self._indicator, None
        with suppress(DisposedException):  # the window has been closed
            if indicator:
                indicator.end()
            if is_busy and not self.is_hidden:
                self._indicator = self.frame.createStatusIndicator()
                self._indicator.start(self.texts["working"], 2)
                self._indicator.setValue(1)

    def _language(self) -> str:
        provider = self.service("configuration.ConfigurationProvider")
        setup = provider.createInstanceWithArguments(
            "com.sun.star.configuration.ConfigurationAccess", options(nodepath="/org.openoffice.Setup/L10N")
        )
        language = str(setup.getByName("ooLocale")).partition("-")[0]
        return language if language in TEXTS else "en"
