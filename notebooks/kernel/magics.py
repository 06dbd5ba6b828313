"""From the text of a cell to a request. A first line with % is a magic, with options."""

from __future__ import annotations

import argparse
import difflib
import re
from typing import NoReturn

from service import Message

SHOWING = ["trace", "walk", "compare", "draw", "slides", "show", "bytecode"]
NOTATIONS = ["infix", "scheme"]
CELL_MAGICS = [*SHOWING, "diagnose", "rules", "strategy", *NOTATIONS]
MAGICS = [f"%%{name}" for name in CELL_MAGICS] + ["%engine", "%grade"]


class BadMagic(Exception):
    pass


class Options(argparse.ArgumentParser):
    """Those of the service's table, and the few that only a magic has."""

    def __init__(self, table: list[Message]) -> None:
        super().__init__(add_help=False, argument_default=argparse.SUPPRESS)
        kinds: dict[str, Message] = {
            "flag": {"action": "store_true"}, "count": {"type": int}, "list": {"type": comma_list},
            "text": {},
        }
        for option in table:
            flags = [flag for flag in option["flags"] if flag.startswith("--")]
            self.add_argument(*flags, dest=option["field"], **kinds[option["kind"]])
        self.add_argument("--order", dest="engines", type=comma_list)
        self.add_argument("--graph", action="store_true")
        self.add_argument("--against")
        self.add_argument("--syntax", choices=["lisp", "lambda", *NOTATIONS])

    def error(self, message: str) -> NoReturn:
        raise BadMagic(message)


def comma_list(text: str) -> list[str]:
    return text.split(",")


def split_magic(cell: str) -> tuple[str, list[str], str]:
    """The magic, the words after it, and the other lines. A plain cell has no magic."""
    line, _, body = cell.lstrip().partition("\n")
    if not re.match(r"%%?[a-z]", line):
        return "", [], cell
    magic, *words = line.split()
    return magic, words, body


def requests_for(cell: str, name: str, table: list[Message]) -> list[Message]:
    magic, words, body = split_magic(cell)
    if not magic:
        return [{"command": "enter", "program": body, "name": name}]
    command = magic.lstrip("%")
    if command not in (known.lstrip("%") for known in MAGICS):
        meant = difflib.get_close_matches(magic, MAGICS, n=1)
        advice = f"did you mean {meant[0]}?" if meant else "there are " + ", ".join(MAGICS)
        raise BadMagic(f"there is no magic {magic}; {advice}")
    parsed, rest = Options(table).parse_known_args(words)
    if unknown := [word for word in rest if re.match("--[a-z]", word)]:
        raise BadMagic(f"there is no option {unknown[0]}")
    options = vars(parsed)
    request: Message = {"render": True, **options, **fields_for(command, options, rest, body)}
    if command in NOTATIONS:
        request["name"] = name
    goes_on = command in ("engine", "grade") and body.strip()
    return [request, *requests_for(body, name, table)] if goes_on else [request]


def fields_for(command: str, options: Message, words: list[str], body: str) -> Message:
    text = " ".join(words)
    if command in NOTATIONS:
        return {"command": "enter", "program": body, "syntax": command}
    if command == "engine":
        return {"command": command, "engines": words}
    if command in ("strategy", "grade"):
        return {"command": command, "name": text, "code": body}
    if command == "rules":
        kind = "graph" if "graph" in options else options.get("engines", [""])[0]
        return {"command": command, "rules": body, "term": text, "kind": kind, "engines": []}
    fields: Message = {"command": command, "session": True}
    if command == "diagnose":
        return fields | {"answer": options.get("answer", text), "program": body}
    if command == "bytecode":
        fields |= {"command": "show", "kind": "bytecode"}
    elif command in ("draw", "show") and words and words[0].isalpha():
        fields["kind"] = words.pop(0)
    # A bare word is an engine or an order, and anything else is the start of the program.
    if words and body.strip() and re.fullmatch(r"[\w,-]+", words[0]):
        fields["engines"] = comma_list(words.pop(0))
    return fields | {"program": (" ".join(words) + "\n" + body).lstrip("\n")}
