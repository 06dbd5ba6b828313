"""Each command that the README shows, exactly as written, from the root of a checkout.

FUNARG_COMMAND names the built command. The commands that build something themselves are run only
with FUNARG_README_BUILDS set, as CI does, since they cannot run from inside the build's own tests.
"""

import os
import pty
import re
import select
import shutil
import signal
import tempfile
import time
import unittest
import urllib.request
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
README = (ROOT / "README.md").read_text()
PATIENCE = 900


def shown_commands():
    for block in re.findall(r"^```sh\n(.*?)^```", README, re.M | re.S):
        yield from block.splitlines()
    table = README.split("| Command, after `scripts/run` |")[1].split("\n\n")[0]
    for cell in re.findall(r"^\| (.*?) \|", table, re.M):
        yield from ("scripts/run " + command for command in re.findall("`(.*?)`", cell))


def on_terminal(command, folder, settings, until=None):
    """Answers each question with the key that quits, and stops a server once it is `until`."""
    pid, terminal = pty.fork()
    if pid == 0:
        os.chdir(folder)
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # A background job inherits it ignored.
        os.execvpe("bash", ["bash", "-c", command], {**os.environ, "TERM": "xterm", **settings})
    said = ""
    keys = {"q quit": "q", "q to quit): ": "q\n", "funarg> ": "\4"}
    deadline = time.monotonic() + PATIENCE
    while select.select([terminal], [], [], max(0, deadline - time.monotonic()))[0]:
        try:
            said += os.read(terminal, 65536).decode(errors="replace")
        except OSError:
            break
        for prompt in [prompt for prompt in keys if prompt in said]:
            os.write(terminal, keys.pop(prompt).encode())
        if until and until(said):
            os.write(terminal, b"\3")
            until = None
    else:
        os.killpg(pid, signal.SIGKILL)
    status = os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
    os.close(terminal)
    return status, said


def serves_the_playground(said):
    address = re.search(r"\((http://127\.0\.0\.1:\d+/)\)", said)
    return address and b"funarg" in urllib.request.urlopen(address[1]).read()


class ReadmeTest(unittest.TestCase):
    def setUp(self):
        self.scratch = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.scratch)

    def test_the_commands_of_funarg(self):
        # A copy, since they write files. It gets the command that is built already.
        checkout = self.scratch / "checkout"
        shutil.copytree(ROOT, checkout, ignore=shutil.ignore_patterns("build*", ".*", "node_*"))
        (checkout / "build").mkdir()
        (checkout / "build/funarg").symlink_to(os.environ["FUNARG_COMMAND"])
        (checkout / "build/last-build").touch()
        commands = [command for command in shown_commands() if command.startswith("scripts/run")]
        self.assertGreater(len(commands), 10)
        for command in commands:
            with self.subTest(command):
                status, said = on_terminal(command, checkout, {"XDG_STATE_HOME": str(self.scratch)})
                # These are there to show a fault, and end as that calls for.
                is_grade = " grade " in command
                dangles = " walk " in command and "error[dangling-frame]" in said
                is_dynamic = " examine " in command and "Dynamic scope" in said
                self.assertEqual(status, 1 if is_grade or dangles or is_dynamic else 0, said)
                self.assertEqual("passes 1 of 8 topics" in said, is_grade, said)

    def test_a_mac_is_told_the_packages_that_the_readme_names(self):
        shutil.copytree(ROOT / "scripts", self.scratch / "scripts")
        for name, line in [("uname", "echo Darwin"), ("cmake", "exit 1")]:
            (self.scratch / name).write_text(f"#!/bin/sh\n{line}\n")
            (self.scratch / name).chmod(0o755)
        settings = {"PATH": f"{self.scratch}{os.pathsep}{os.environ['PATH']}"}
        status, said = on_terminal("scripts/run --version", self.scratch, settings)
        self.assertEqual(status, 2)
        self.assertIn(re.search("brew install [^`]*", README)[0], said)

    @unittest.skipUnless(os.environ.get("FUNARG_README_BUILDS"), "these would run the tests again")
    def test_the_commands_that_build(self):
        ctest = self.scratch / "ctest"
        ctest.write_text(f'#!/bin/sh\nexec {shutil.which("ctest")} "$@" -R reader_test\n')
        ctest.chmod(0o755)
        settings = {"PATH": f"{self.scratch}{os.pathsep}{os.environ['PATH']}"}
        commands = [command for command in shown_commands() if "scripts/run" not in command]
        self.assertGreater(len(commands), 2)
        for command in commands:
            with self.subTest(command):
                if command.startswith("scripts/playground"):
                    _, said = on_terminal(command, ROOT, settings, until=serves_the_playground)
                    self.assertIn('"GET / HTTP/1.1" 200', said)
                else:
                    status, said = on_terminal(command, ROOT, settings)
                    self.assertEqual(status, 0, said)
                    self.assertIn("100% tests passed", said)


if __name__ == "__main__":
    unittest.main()
