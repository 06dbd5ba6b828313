"""`examine`, on the interpreters beside this file and on real ones. FUNARG_COMMAND names it."""

import json
import os
import shlex
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path
from xml.etree import ElementTree

HERE = Path(__file__).resolve().parent
FUNARG = os.environ["FUNARG_COMMAND"]
# Without `site`, Python starts in a third of the time.
LISP = [sys.executable, "-S", str(HERE / "lisp.py")]
LOX = ["node", str(HERE / "lox.mjs")]


def examine(command, *options, **how):
    arguments = [FUNARG, "examine", *options, "--", *command]
    if "--seconds" not in options:
        arguments[2:2] = ["--seconds", "0"]
    return subprocess.run(arguments, capture_output=True, text=True, timeout=600, **how)


def report(command, *options, **how):
    done = examine(command, "--json", *options, **how)
    answer = json.loads(done.stdout)
    assert done.returncode == ["right", "wrong", "undecided"].index(answer["verdict"]), done
    return answer


def titles(answer):
    return [finding["title"] for finding in answer["findings"]]


def processes_with(word):
    return subprocess.run(["pgrep", "-f", word], capture_output=True, text=True).stdout.split()


class FaultyTest(unittest.TestCase):
    def check_each(self, command, causes, *options):
        for words, cause in causes.items():
            with self.subTest(words):
                self.assertEqual(titles(report([*command, *words.split()], *options)), [cause])

    def test_each_slip_in_a_lisp_is_one_finding_with_its_cause(self):
        causes = {
            "dynamic echo colour": "Dynamic scope",
            "one-table {file}": "One table for all variables",
            "captures-nothing errors-crash": "Functions capture nothing",
            "header-captures-nothing": "Functions capture nothing",
            "closure-copies floats": "A closure copies its environment",
            "call-copies only-printed {file}": "A new scope copies the environment",
            "false-is-absent complains": "A false value is taken for absent",
            "empty-is-absent": "An empty frame is taken for absent",
            "set-is-local no-let no-header": "An assignment makes a local variable",
            "set-is-lost": "An assignment is lost",
            "set-is-global": "An assignment changes the wrong variable",
            "set-own-frame": "An assignment does not search far enough",
            "outermost-first no-computed-call": "The outermost binding is found first",
            "one-frame-out one-statement": "The search stops too soon",
            "frame-per-closure first-form {file}": "One frame for all calls of a function",
            "frame-per-let": "One frame for all runs of a block",
            "let-has-no-frame": "An inner scope has no frame of its own",
            "arguments-in-new-frame": "Arguments are evaluated in the new frame",
            "let-in-new-frame": "The values of a `let` are evaluated in the new frame",
            "substitution": "Substitution captures a variable",
            "forgets-env-in-test": "The environment is not handed on",
            "forgets-env-in-set!": "The environment is not handed on",
            "forgets-env-in-begin one-statement": "The environment is not handed on",
            "mal own-words let-has-no-frame": "An inner scope has no frame of its own",
            "mal defines-globally": "A local definition is not local",
            "mal false-is-absent": "A false value is taken for absent",
        }
        self.check_each(LISP, causes)

    def test_each_slip_in_lox_or_monkey_is_one_finding_with_its_cause(self):
        causes = {
            "no-resolver {file}": "A function sees a later declaration",
            "restores-parent": "The wrong environment after a call",
            "no-functions frame-per-block nil-is-absent": "A false value is taken for absent",
            "monkey dynamic": "Dynamic scope",
        }
        self.check_each(LOX, causes)

    def test_two_slips_are_two_findings(self):
        answer = report([*LISP, "false-is-absent", "arguments-in-new-frame"])
        causes = ["A false value is taken for absent", "Arguments are evaluated in the new frame"]
        self.assertCountEqual(titles(answer), causes)
        self.assertEqual(answer["like"], [])
        answer = report([*LISP, "substitution", "ignores-shadowing"])
        causes = ["Substitution ignores shadowing", "Substitution captures a variable"]
        self.assertEqual(titles(answer), causes)

    def test_a_finding_is_what_the_interpreter_does_with_that_program(self):
        [finding] = report([*LISP, "dynamic"])["findings"]
        for words, field in (["dynamic"], "got"), ([], "expected"):
            run = subprocess.run(
                LISP + words, input=finding["program"], capture_output=True, text=True
            )
            self.assertIn(f"=> {finding[field]}\n", run.stdout)

    def test_a_fault_may_show_as_a_hang(self):
        answer = report([*LISP, "set-own-frame", "errors-hang"], "--syntax", "scheme")
        self.assertEqual(titles(answer), ["An assignment does not search far enough"])
        self.assertIn("its time was up", answer["findings"][0]["got"])

    def test_an_engine_that_gives_every_answer_is_named_and_can_be_drawn(self):
        answer = report([FUNARG, "run", "--engine", "uplink", "{file}"])
        self.assertIn("uplink", answer["like"])
        [finding] = answer["findings"]
        self.assertEqual(finding["title"], "Frames end too soon")
        self.assertIn("dangling-frame", finding["got"])
        with tempfile.TemporaryDirectory() as folder:
            subprocess.run([FUNARG, *shlex.split(finding["draw"])[1:]], cwd=folder, check=True)
            self.assertIn("<svg", Path(folder, "mistake.svg").read_text())


class CorrectTest(unittest.TestCase):
    def check_right(self, command, notation, *options):
        answer = report(command, *options)
        self.assertEqual((answer["verdict"], answer["notation"]), ("right", notation), answer)
        self.assertGreater(sum(topic["right"] for topic in answer["topics"]), 20)
        return answer

    def test_real_languages_are_right(self):
        for notation, *command in [
            ("scheme", "guile", "--no-auto-compile", "{file}"),
            ("scheme", "guile", "-q"),
            ("lua", "lua5.4", "{file}"),
            ("javascript", "node", "{file}"),
            ("python", sys.executable, "-S"),
            ("python", sys.executable, "-S", "-i"),
        ]:
            with self.subTest(command):
                answer = self.check_right(command, notation, "--seconds", "2")
                self.assertEqual(answer["skipped"], [])

    def test_no_manner_of_talking_is_taken_for_a_mistake(self):
        for words in ["echo colour floats complains", "hangs", "prints-for-ever", "flaky"]:
            with self.subTest(words):
                self.check_right([*LISP, *words.split()], "scheme")

    def test_an_unknown_word_is_not_taken_for_false(self):
        self.check_right([*LISP, "unbound-is-nothing"], "scheme")

    def test_a_control_defines_its_functions_as_its_probe_does(self):
        self.check_right([*LISP, "two-namespaces"], "scheme")

    def test_each_language_has_its_own_rule(self):
        self.check_right([*LISP, "mal"], "mal")
        self.check_right([*LISP, "mal", "own-words"], "plain-lisp")
        self.check_right([*LOX, "{file}"], "lox")
        self.check_right([*LOX, "monkey", "compiled", "{file}"], "monkey")

    def test_what_a_half_finished_interpreter_lacks_is_listed_and_no_mistake(self):
        for words, lacking in {
            "no-let no-let* no-begin one-statement": "`let`",
            "no-set! no-header": "assignment",
            "no-computed-call no-thunks": "a call in the place of a function",
            "no-define": "global variables",
        }.items():
            with self.subTest(words):
                answer = self.check_right([*LISP, *words.split()], "scheme")
                self.assertIn(lacking, [skipped["what"] for skipped in answer["skipped"]])

    def test_a_lecturer_writes_a_notation(self):
        command = [*LISP, "braces"]
        notation = str(HERE.parent.parent / "docs/grading/braces.notation")
        self.check_right(command, "braces", "--syntax", notation)
        answer = report([*command, "dynamic"], "--syntax", notation)
        self.assertEqual(titles(answer), ["Dynamic scope"])
        self.assertIn("{with {", answer["findings"][0]["program"])


class ConductTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.scratch = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.environment = {**os.environ, "TMPDIR": str(self.scratch)}

    def test_the_students_own_file_is_never_touched(self):
        own = self.folder / "input/program.txt"
        own.parent.mkdir()
        own.write_text("(+ 1 2)")
        (self.folder / "lisp.py").write_text((HERE / "lisp.py").read_text())
        before = own.stat().st_mtime_ns
        command = [*LISP[:2], "lisp.py", "fixed-file", "dynamic"]
        answer = report(
            command, "--file", "input/program.txt", cwd=self.folder, env=self.environment
        )
        self.assertEqual(titles(answer), ["Dynamic scope"])
        self.assertEqual((own.read_text(), own.stat().st_mtime_ns), ("(+ 1 2)", before))
        self.assertEqual(len(list(self.folder.rglob("*"))), 3)
        self.assertEqual(list(self.scratch.iterdir()), [])

    def test_a_fixed_file_outside_the_working_directory_is_refused(self):
        for name in "../input.txt", str(self.scratch / "input.txt"):
            done = examine(LISP, "--file", name, cwd=self.folder)
            self.assertEqual(done.returncode, 2)
            self.assertIn("inside the working directory", done.stderr)

    def test_a_signal_leaves_no_process_and_no_file(self):
        word = f"left-behind-{os.getpid()}"
        child = shlex.join([sys.executable, "-c", "import time; time.sleep(60)", word])
        (self.folder / "parent.sh").write_text(f"{child} &\nwait\n")
        for sent in signal.SIGINT, signal.SIGTERM:
            with subprocess.Popen(
                [FUNARG, "examine", "--", "sh", "parent.sh"], cwd=self.folder, env=self.environment
            ) as running:
                while not processes_with(word):
                    self.assertIsNone(running.poll())
                running.send_signal(sent)
                self.assertEqual(running.wait(), 130)
            for _ in range(100):  # A process that has been killed may take a moment to go.
                time.sleep(0.1 if processes_with(word) else 0)
            self.assertEqual((processes_with(word), list(self.scratch.iterdir())), ([], []))

    def test_no_shell_reads_the_command(self):
        done = examine(["echo", "$(touch made);", ">", "made", "--json"], cwd=self.folder)
        self.assertIn("$(touch made); > made --json", done.stdout)
        self.assertTrue(done.stdout.startswith("Sent:"))
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_without_a_conversation_it_shows_what_was_sent_and_what_came_back(self):
        answer = report(["echo", "usage: lisp FILE"])
        self.assertEqual(answer["verdict"], "undecided")
        self.assertIn("write {file}", answer["problem"])
        exchange = {"sent": "(+ 70000 123)\n", "came_back": "usage: lisp FILE\n"}
        self.assertEqual(answer["exchanges"][0], exchange)
        self.assertIn("Cannot start `./absent`", report(["./absent"])["problem"])
        self.assertEqual(report(["cat"])["verdict"], "undecided")
        self.assertIn("went on printing", report(["yes"])["exchanges"][0]["came_back"])

    def test_what_the_interpreter_prints_stays_text_in_every_format(self):
        def written(form):
            return examine([*LISP, "one-frame-out"], "--format", form).stdout

        hostile = "Error <&]]> ```"
        text = written("text")
        self.assertIn(hostile, text)
        self.assertNotRegex(text, "[\x07\x1b]")
        self.assertRegex(written("markdown"), f"````\nexpected .*\ngot .*{hostile}.*\n````\n")
        [failure, *_] = ElementTree.fromstring(written("junit")).iter("failure")
        self.assertIn(hostile, failure.text)
        results = json.loads(written("gradescope"))
        tests = {test["name"]: test for test in results["tests"]}
        self.assertEqual((tests["outer variables"]["score"], tests["shadowing"]["score"]), (0, 1))
        self.assertIn(hostile, tests["outer variables"]["output"])
        self.assertEqual(results["test_output_format"], "text")


if __name__ == "__main__":
    unittest.main()
