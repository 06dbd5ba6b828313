"""One long-lived `funarg serve` process, and the requests that go to it."""

from __future__ import annotations

import json
import signal
import subprocess
from collections.abc import Callable
from typing import Any

Message = dict[str, Any]

# These change what later requests mean.
LASTING = {"enter", "engine", "strategy", "rules"}


class Service:
    def __init__(self, command: str) -> None:
        self._command = command
        self._lasting: list[Message] = []
        self._process = self._start()

    def _start(self) -> subprocess.Popen[str]:
        # In a session of its own it gets no interrupt but the one that `interrupt` passes on.
        return subprocess.Popen(
            [self._command, "serve"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
            start_new_session=True,
        )

    def ask(self, request: Message, on_output: Callable[[str], None] = lambda _: None) -> Message:
        answer = self._exchange(request, on_output)
        if answer is None:
            return self._recover()
        if request["command"] in LASTING and answer.get("error", {}).get("kind") != "interrupted":
            self._lasting.append(request)
        return answer

    def interrupt(self) -> None:
        self._process.send_signal(signal.SIGINT)

    def stop(self) -> None:
        self._process.kill()
        self._process.communicate()

    def _exchange(self, request: Message, on_output: Callable[[str], None]) -> Message | None:
        """Gives nothing if the process has died."""
        assert self._process.stdin and self._process.stdout
        try:
            print(json.dumps(request), file=self._process.stdin, flush=True)
            for line in self._process.stdout:
                message: Message = json.loads(line)
                if "printed" not in message:
                    return message
                on_output(message["printed"])
        except (BrokenPipeError, json.JSONDecodeError):
            pass
        return None

    def _recover(self) -> Message:
        """A program has no input, so asking the same again rebuilds the same state."""
        self.stop()
        self._process = self._start()
        for request in self._lasting:
            self._exchange(request, lambda _: None)
        problem = "funarg ended unexpectedly. It was started again, with the earlier definitions."
        return {"error": {"kind": "restart", "message": problem}, "problem": problem}
