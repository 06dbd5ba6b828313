"""The Jupyter kernel, through Jupyter's own client. FUNARG_COMMAND names the built command."""

import os
import signal
import subprocess
import unittest
from contextlib import ExitStack
from pathlib import Path

import nbformat
from jupyter_client.manager import start_new_kernel

from jupyter_setup import installed_kernel

ROOT = Path(__file__).resolve().parent.parent
PATIENCE = 120


class KernelTest(unittest.TestCase):
    def setUp(self):
        stack = ExitStack()
        self.addCleanup(stack.close)
        stack.enter_context(installed_kernel(Path(os.environ["FUNARG_COMMAND"])))
        self.manager, self.client = start_new_kernel(kernel_name="funarg")
        stack.callback(self.manager.shutdown_kernel, now=True)
        stack.callback(self.client.stop_channels)

    def run_cell(self, code, on_stream=lambda: None):
        """All that the cell shows, by its kind."""
        shown = {}

        def keep(message):
            content = message["content"]
            shown.update(content.get("data", {}))
            if message["msg_type"] == "stream":
                shown[content["name"]] = shown.get(content["name"], "") + content["text"]
                on_stream()
            if message["msg_type"] == "error":
                shown[content["ename"]] = "\n".join(content["traceback"])

        self.client.execute_interactive(
            code, output_hook=keep, timeout=PATIENCE, stop_on_error=False
        )
        return shown

    def answer(self):
        return self.client.get_shell_msg(timeout=PATIENCE)["content"]

    def test_cells_share_definitions_and_survive_errors(self):
        self.assertEqual(self.run_cell("(def größe 20) (def f (fun () (g größe)))"), {})
        self.assertIn("cell 1:1:32", self.run_cell("(f)")["unbound-variable"])
        self.assertIn("never closed", self.run_cell("(def größe")["syntax"])
        self.assertIn("--max-steps", self.run_cell("(while true)")["limit"])
        self.assertIn("printed more", self.run_cell('(while true (print "on and on"))')["limit"])
        self.assertEqual(
            self.run_cell('%%infix\nfun g(n) { return 2 * n + 2; } print "é"; f()'),
            {"stdout": "é\n", "text/plain": "42"},
        )
        self.assertIn("`f` still holds", self.run_cell("(def größe 0)")["stderr"])

    def test_a_notebook_that_starts_in_scheme_stays_in_it(self):
        self.assertEqual(self.run_cell("%%scheme\n(define (half n) (/ n 2))"), {})
        self.assertEqual(self.run_cell("(list (half 1) #t)"), {"text/plain": "(1/2 #t)"})
        self.assertIn("«(half 1)»", self.run_cell("%%trace\n(half 1)")["text/plain"])
        substituted = self.run_cell("%%trace --substitute\n(half 1)")
        self.assertIn("(lambda (n)", substituted["text/plain"])
        self.assertIn("0 was expected", self.run_cell("(check-expect (half 1) 0)")["stderr"])

    def test_an_interrupt_loses_nothing(self):
        self.run_cell("%engine vm --max-steps 1000000000000000\n(def n 7)")
        shown = self.run_cell("(def m 1) (print 0) (while true)", self.manager.interrupt_kernel)
        self.assertIn("interrupted", shown)
        self.manager.interrupt_kernel()
        self.assertEqual(self.run_cell("(+ n m)")["text/plain"], "8")

    def test_each_magic_has_a_rich_and_a_plain_form(self):
        self.run_cell('(def f (fun (a) (fun () (list a "<b>"))))')
        for magic, rich, plain in [
            ("%%trace", "text/html", "The value is"),
            ("%%trace lazy", "text/html", "call"),
            ("%%walk --engine vm --frames", "text/html", "U1 upvalue a"),
            ("%%compare", "text/html", "dangling-frame"),
            ("%%draw", "image/svg+xml", "parent-frames"),
            ("%%draw compare uplink,vm", "image/svg+xml", "they part"),
            ("%%slides --engine flat,vm", "text/html", "vm: "),
            ("%%bytecode", "text/html", "get_upvalue"),
        ]:
            with self.subTest(magic):
                shown = self.run_cell(magic + "\n((f 1))")
                self.assertIn(plain, shown["text/plain"])
                self.assertIn("&lt;b&gt;" if "slides" not in magic else "<iframe", shown[rich])
                self.assertNotIn('"<b>"', shown[rich])
        rules = "(format TRS) (fun f 1) (rule (f x) x)"
        self.assertIn("is a, after 1", self.run_cell(f"%%rules (f a)\n{rules}")["text/plain"])
        self.assertIn("after 2", self.run_cell("%%rules --order outermost\n(f (f a))")["text/html"])
        self.assertIn("did you mean %%trace", self.run_cell("%%trce\n1")["usage"])
        self.assertIn("--colour", self.run_cell("%%trace --colour\n1")["usage"])
        self.assertIn("did you mean `flat`", self.run_cell("%engine falt")["usage"])

    def test_a_strategy_that_crashes_or_does_not_compile_loses_nothing(self):
        self.run_cell("(def n 7)")
        broken = self.run_cell("%%strategy mine\nclass Mine {\n  lookup oops;\n};")["usage"]
        self.assertIn("mine does not compile\nmine:3:3", broken)
        header = (ROOT / "tests/strategies/dereferences_null.hpp").read_text()
        self.assertIn("an engine now", self.run_cell(f"%%strategy mine\n{header}")["text/plain"])
        self.assertIn("crashes", self.run_cell("%%compare\n(set! missing n)")["text/plain"])
        self.assertIn("crashes", self.run_cell("%%walk mine\n(set! missing n)")["text/plain"])
        self.assertIn("crashes", self.run_cell("%engine mine\n(set! no 1)")["strategy-fault"])
        self.assertEqual(self.run_cell("%engine vm\nn")["text/plain"], "7")

    def test_a_strategy_in_lisp_is_an_engine(self):
        twin = (ROOT / "strategies/lisp/flat.lisp").read_text()
        for magic in ("%%strategy mine", "%%strategy mine --syntax scheme"):
            self.assertIn("an engine now", self.run_cell(f"{magic}\n{twin}")["text/plain"])
            self.assertIn("passes 1 of 8", self.run_cell("%grade mine")["text/plain"])
        self.assertIn("mine is ill-formed at 2:1", self.run_cell("%%strategy mine\n(")["usage"])

    def test_cells_compare_as_one_file_does(self):
        for cell in ["(def n 1)", "(def get (fun () n))", "(def n 2)"]:
            self.run_cell(cell)
        self.assertEqual(self.run_cell("%%compare\n(get)")["text/plain"].count("✗ wrong"), 4)

    def test_the_definitions_outlive_the_process(self):
        self.run_cell("(def n 7)")
        kernel = self.manager.provisioner.pid
        os.kill(int(subprocess.check_output(["pgrep", "-P", str(kernel)])), signal.SIGKILL)
        self.assertIn("restart", self.run_cell("n"))
        self.assertEqual(self.run_cell("n")["text/plain"], "7")

    def test_completion_and_completeness(self):
        self.run_cell("(def vector-sum 0)")
        self.client.complete("(λ () (vector-s 1)", 15)
        answer = self.answer()
        self.assertEqual(answer["matches"], ["vector-set!", "vector-sum"])
        self.assertEqual(answer["cursor_start"], 7)
        self.client.complete("%%infix\n1+vector_s", 18)
        self.assertEqual(self.answer()["matches"], ["vector_set"])
        self.client.complete("%%tr", 4)
        self.assertEqual(self.answer()["matches"], ["%%trace"])
        for code, status in [
            ("(+ 1", "incomplete"),
            ('(print ")")', "complete"),
            ("%%trace", "incomplete"),
            ("%%trace\n(+ 1 2)", "complete"),
        ]:
            self.client.is_complete(code)
            self.assertEqual(self.answer()["status"], status, code)


class StoredNotebooksTest(unittest.TestCase):
    def test_each_has_a_diagram_and_the_right_results(self):
        paths = sorted((ROOT / "notebooks").glob("*.ipynb"))
        results = ["The value is 9", "✗ wrong", "passes 8 of 8", "(10 20 30)", "2 models give"]
        self.assertEqual(len(paths), len(results))
        for path, result in zip(paths, results):
            cells = nbformat.read(path, as_version=4).cells
            shown = [output.get("data", {}) for cell in cells for output in cell.get("outputs", [])]
            self.assertTrue(any("image/svg+xml" in data for data in shown), path)
            self.assertTrue(any(result in data.get("text/plain", "") for data in shown), path)


if __name__ == "__main__":
    unittest.main()
