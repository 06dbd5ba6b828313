"""Traces that keep names, against DrRacket's stepper.

Its answers are in recorded.json. With Racket installed, `stepper_test.py --record` renews them, and
FUNARG_SEEDS=N asks it about N generated programs that are not among those.
"""
import json
import os
import re
import subprocess
import sys
import unittest
from fractions import Fraction
from pathlib import Path

from programs import generate

HERE = Path(__file__).parent
RECORDED_SEEDS = 40
SPELLINGS = {"#true": "true", "#t": "true", "#false": "false", "#f": "false"}


def ask_drracket(programs):
    answer = subprocess.run(["racket", HERE / "drracket.rkt"], input=json.dumps(programs),
                            stdout=subprocess.PIPE, text=True, check=True)
    return [{"program": p, "terms": terms} for p, terms in zip(programs, json.loads(answer.stdout))]


def atom(word):
    try:
        return f"{float(Fraction(word.removeprefix('#i'))):.12g}"
    except ValueError:
        return SPELLINGS.get(word, word)


def last_form(text):
    stack = [[]]
    for token in re.findall(r'"(?:[^"\\]|\\.)*"|[()\']|[^\s()\']+', text):
        if token == "(":
            stack.append([])
            continue
        form = tuple(stack.pop()) if token == ")" else atom(token)
        if stack[-1][-1:] == ["'"]:
            form = "empty" if stack[-1].pop() and form == () else ("quote", form)
        stack[-1].append(form)
    return stack[0][-1]


def gist(form):
    """Without a `cond` that has only `else` left, nor operands that `and` and `or` have passed."""
    if isinstance(form, str):
        return form
    parts = [gist(part) for part in form]
    if parts == ["quote", ()]:
        return "empty"
    if len(parts) == 2 and parts[0] == "cond" and parts[1][0] == "else":
        return parts[1][1]
    if parts[:1] in (["and"], ["or"]):
        while len(parts) > 2 and parts[1] == ("true" if parts[0] == "and" else "false"):
            del parts[1]
        return parts[1] if len(parts) == 2 else tuple(parts)
    return tuple(parts)


def our_terms(program):
    command = [os.environ["FUNARG_COMMAND"], "trace", "--keep-names", "--json"]
    run = subprocess.run([*command, "--max-steps", "20000", "-"], capture_output=True, text=True,
                         input="#lang htdp/bsl\n" + program)
    answer = json.loads(run.stdout)
    return [answer["start"]] + [step["term"] for step in answer["steps"]]


class StepperTest(unittest.TestCase):
    def check(self, cases):
        ratios = []
        for case in (case for case in cases if case["terms"]):
            with self.subTest(case["program"]):
                ours = our_terms(case["program"])
                left = [gist(last_form(term)) for term in ours]
                for term in case["terms"]:
                    theirs = gist(last_form(term))
                    self.assertTrue(theirs in left, f"missing, or out of order: {term}")
                    left = left[left.index(theirs):]
                ratios.append(len(ours) / len(case["terms"]))
                self.assertLessEqual(ratios[-1], 1.5)
                self.assertNotIn("lambda", " ".join(ours))
        self.assertGreater(len(ratios), 0.9 * len(cases))
        print(f"{len(ratios)} programs: {min(ratios):.2f} to {max(ratios):.2f} times as many terms")

    def test_recorded_answers(self):
        self.check(json.loads((HERE / "recorded.json").read_text()))

    @unittest.skipUnless("FUNARG_SEEDS" in os.environ, "needs Racket, and FUNARG_SEEDS")
    def test_further_programs(self):
        seeds = range(RECORDED_SEEDS, RECORDED_SEEDS + int(os.environ["FUNARG_SEEDS"]))
        self.check(ask_drracket([generate(seed) for seed in seeds]))


def record():
    written = [file.read_text().split("\n", 1)[1] for file in sorted(HERE.glob("written/*.rkt"))]
    cases = ask_drracket(written + [generate(seed) for seed in range(RECORDED_SEEDS)])
    (HERE / "recorded.json").write_text(json.dumps(cases, indent=0) + "\n")


if __name__ == "__main__":
    record() if sys.argv[1:] == ["--record"] else unittest.main()
