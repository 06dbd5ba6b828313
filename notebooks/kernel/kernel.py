"""The Jupyter kernel. It passes cells to funarg and answers to Jupyter, and knows no semantics."""

from __future__ import annotations

import os
import re
import signal
import threading
from typing import Any

from ipykernel.kernelapp import IPKernelApp
from ipykernel.kernelbase import Kernel

from magics import MAGICS, NOTATIONS, BadMagic, requests_for, split_magic
from service import Message, Service

FORMATS = {"text": "text/plain", "html": "text/html", "svg": "image/svg+xml"}


class FunargKernel(Kernel):
    implementation = "funarg"
    implementation_version = "1"
    banner = "funarg. The magics are " + ", ".join(MAGICS) + "."
    language_info = {
        "name": "funarg",
        "mimetype": "text/x-scheme",
        "file_extension": ".lisp",
        "codemirror_mode": "scheme",
        "pygments_lexer": "scheme",
    }

    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings)
        self._service = Service(os.environ.get("FUNARG_COMMAND", "funarg"))
        self._options = self._service.ask({"command": "options"})["options"]
        self._silent = False
        self._printed: list[str] = []
        self._printing = threading.Lock()

    def do_execute(self, code: str, silent: bool, *_: Any, **_named: Any) -> Message:
        self._silent = silent
        before = signal.signal(signal.SIGINT, lambda *_: self._service.interrupt())
        try:
            for request in requests_for(code, f"cell {self.execution_count}", self._options):
                answer = self._service.ask(request, self._print)
                self._show(answer, is_value=request["command"] == "enter")
                if "problem" in answer:
                    error = answer["error"]
                    return self._fail(error["kind"], error["message"], answer["problem"])
        except BadMagic as problem:
            return self._fail("usage", str(problem), str(problem))
        finally:
            signal.signal(signal.SIGINT, before)
        return self._reply("ok", payload=[], user_expressions={})

    def do_complete(self, code: str, cursor_pos: int) -> Message:
        magic, words, _ = split_magic(code)
        # Where the cell names no notation, it is the session's.
        named = {magic.lstrip("%"), *(word.removeprefix("--syntax=") for word in words)}
        syntax = next((notation for notation in NOTATIONS if notation in named), "")
        between_names = r"[^\w%]" if syntax == "infix" else r"""[\s()\[\]'",;]"""
        prefix = re.split(between_names, code[:cursor_pos])[-1]
        if prefix.startswith("%"):
            names = [magic for magic in MAGICS if magic.startswith(prefix)]
        else:
            request = {"command": "complete", "prefix": prefix, "syntax": syntax}
            names = self._service.ask(request).get("names", [])
        place = {"cursor_start": cursor_pos - len(prefix), "cursor_end": cursor_pos}
        return {"status": "ok", "matches": names, "metadata": {}, **place}

    def do_is_complete(self, code: str) -> Message:
        magic, _, body = split_magic(code)
        if magic in ("%%strategy", "%%infix", "%%scheme", "%%rules"):
            is_complete = code.endswith("\n\n")
        else:
            answer = self._service.ask({"command": "is_complete", "program": body})
            lacks_body = magic.startswith("%%") and not body.strip()
            is_complete = answer.get("complete", True) and not lacks_body
        return {"status": "complete"} if is_complete else {"status": "incomplete", "indent": "  "}

    def do_shutdown(self, restart: bool) -> Message:
        self._service.stop()
        return {"status": "ok", "restart": restart}

    def _print(self, text: str) -> None:
        """Gathers output for a moment, since Jupyter drops messages that come too fast."""
        with self._printing:
            if not self._printed:
                threading.Timer(0.1, self._flush).start()
            self._printed.append(text)

    def _flush(self) -> None:
        with self._printing:
            if self._printed:
                self._send("stream", name="stdout", text="".join(self._printed))
            self._printed.clear()

    def _show(self, answer: Message, is_value: bool) -> None:
        self._flush()
        if "warning" in answer:
            self._send("stream", name="stderr", text=answer["warning"])
        if is_value and "value" in answer:
            data = {"text/plain": answer["value"]}
            count = self.execution_count
            self._send("execute_result", data=data, metadata={}, execution_count=count)
        if data := {kind: answer[field] for field, kind in FORMATS.items() if field in answer}:
            self._send("display_data", data=data, metadata={})

    def _fail(self, kind: str, message: str, problem: str) -> Message:
        error = {"ename": kind, "evalue": message, "traceback": problem.splitlines()}
        self._send("error", **error)
        return self._reply("error", **error)

    def _send(self, kind: str, **content: Any) -> None:
        if not self._silent:
            self.send_response(self.iopub_socket, kind, content)

    def _reply(self, status: str, **content: Any) -> Message:
        return {"status": status, "execution_count": self.execution_count, **content}


if __name__ == "__main__":
    IPKernelApp.launch_instance(kernel_class=FunargKernel)
