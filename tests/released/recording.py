"""What a release answered to each command and request, and whether a later answer keeps to that.

    python3 recording.py VERSION FUNARG    adds the answers that the version lacks, from its command
"""

import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
FOLDERS = {"1": HERE, "2": HERE / "version-2"}
# Sentences and pictures may be reworded or redrawn, so of these only the type is promised.
PROSE = {
    "why", "message", "problem", "warning", "feedback", "idea", "departure", "title", "detail",
    "markdown", "latex", "text", "html", "dot", "svg", "caption", "fault", "ending",
    "summary", "belief", "description", "details", "prompt", "code",
}
# A catalogue may grow, so each old entry only has to be somewhere in it.
CATALOGUES = {"engines", "examples", "lessons", "names", "twins"}
# A seed gives the same quiz within a release, but a later one may set better questions.
GENERATED = {"questions"}


def shape(answer):
    """The paths of its fields, with their types."""
    if isinstance(answer, dict):
        return {(field, *rest) for field, value in answer.items() for rest in shape(value)}
    if isinstance(answer, list):
        return {("[]", *rest) for item in answer for rest in shape(item)}
    return {(type(answer),)}


def without_prose(answer):
    if isinstance(answer, list):
        return [without_prose(item) for item in answer]
    if not isinstance(answer, dict):
        return answer
    return {
        field: "" if field in PROSE and isinstance(value, str) else without_prose(value)
        for field, value in answer.items()
    }


def breaks(old, new, path="answer"):
    """Each place at which `new` lacks or changes something of `old`."""
    if isinstance(old, dict) and isinstance(new, dict):
        for field, value in old.items():
            if field not in new:
                yield f"{path}.{field} is gone"
            elif field in GENERATED:
                if len(new[field]) != len(value) or not shape(value) <= shape(new[field]):
                    yield f"{path}.{field} has another shape"
            elif field in CATALOGUES and isinstance(value, list):
                for entry in value:
                    if all(any(breaks(entry, other)) for other in new[field]):
                        yield f"{path}.{field} has lost {entry}"
            else:
                yield from breaks(value, new[field], f"{path}.{field}")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new)):
            yield from breaks(*pair, f"{path}[{index}]")
    elif old != new or type(old) is not type(new):
        yield f"{path} was {old!r}, and is {new!r}"


def answer_to(case, version, command):
    """A case has the `arguments` of a command, or the `requests` of one run of the service."""
    with tempfile.TemporaryDirectory() as folder:
        for inputs in ("programs", "strategies"):
            shutil.copytree(FOLDERS[version] / inputs, folder, dirs_exist_ok=True)
        requests = "".join(json.dumps(request) + "\n" for request in case.get("requests", []))
        text = case.get("input", requests)
        arguments = case.get("arguments", ["serve"])
        finished = subprocess.run(
            [command, *arguments], input=text, cwd=folder, capture_output=True, encoding="utf-8"
        )
        output = finished.stdout.replace(str(Path(folder).resolve()), ".")
    if "requests" in case or "--json" in arguments:
        answers = [json.loads(line) for line in output.splitlines()]
        return {"status": finished.returncode, "json": without_prose(answers)}
    # Of the plain text, only a program's own output and value are for other programs to read.
    is_data = arguments[0] in ("run", "repl") or "--quiet" in arguments
    return {"status": finished.returncode, **({"output": output} if is_data else {})}


def recorded_cases(version):
    return json.loads((FOLDERS[version] / "answers.json").read_text())


def record(version, command):
    cases = recorded_cases(version)
    for case in cases:
        if "answer" not in case:
            case["answer"] = answer_to(case, version, command)
    lines = [json.dumps(case, ensure_ascii=False) for case in cases]
    (FOLDERS[version] / "answers.json").write_text("[\n" + ",\n".join(lines) + "\n]\n")


if __name__ == "__main__":
    record(sys.argv[1], Path(sys.argv[2]).resolve())
