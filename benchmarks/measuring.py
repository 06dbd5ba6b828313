"""Runs commands in turns, and takes the median of their times."""

from __future__ import annotations

import os
import resource
import signal
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass, field

PATIENCE = 15.0  # Seconds for one run.
SLOW = 3.0  # What takes longer is run only once, unless a target depends on it.
VERY_SLOW = 30.0  # Or even then.


@dataclass
class Reading:
    result: str
    seconds: float | None = None  # Where the program has timed itself.


@dataclass
class Contender:
    name: str
    command: list[str]
    read: Callable[[str], Reading] = lambda output: Reading(output.strip())
    matters: bool = False  # It has a target, or is the peer in one.
    times: list[float] = field(default_factory=list)
    megabytes: float = 0
    result: str = ""
    problem: str = ""

    @property
    def seconds(self) -> float | None:
        return None if self.problem else statistics.median(self.times)

    def run(self, weighs: bool) -> None:
        """GNU time tells the peak memory, but adds its own start to the time."""
        with tempfile.TemporaryFile("w+") as output, tempfile.NamedTemporaryFile("r") as weight:
            scales = ["/usr/bin/time", "-f", "%M", "-o", weight.name] if weighs else []
            start = time.perf_counter()
            process = subprocess.Popen(
                scales + self.command,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=subprocess.DEVNULL,
                start_new_session=True,
            )
            status = wait_for(process, 40 * PATIENCE if self.matters else PATIENCE)
            seconds = time.perf_counter() - start
            if status != 0:
                self.problem = "too slow" if status == -signal.SIGKILL else "fails"
                return
            output.seek(0)
            reading = self.read(output.read())
            self.result = reading.result
            if weighs:
                self.megabytes = int(weight.read()) / 1024
            if not weighs or seconds > SLOW:
                self.times.append(reading.seconds or seconds)


def wait_for(process: subprocess.Popen[bytes], seconds: float) -> int:
    """`wait` with a timeout would poll, which blurs a short time."""
    signal.signal(signal.SIGALRM, lambda *_: os.killpg(process.pid, signal.SIGKILL))
    signal.setitimer(signal.ITIMER_REAL, seconds)
    try:
        return process.wait()
    except KeyboardInterrupt:
        os.killpg(process.pid, signal.SIGKILL)
        raise
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)


def race(contenders: list[Contender], rounds: int) -> None:
    """The first contender is trusted for the result. A first round warms up, and weighs."""
    # Maude recurses as deeply as its terms are.
    most = resource.getrlimit(resource.RLIMIT_STACK)[1]
    resource.setrlimit(resource.RLIMIT_STACK, (most if 0 < most < 2**28 else 2**28, most))
    for number in range(rounds + 1):
        for contender in contenders:
            slow = VERY_SLOW if contender.matters else SLOW
            if not contender.problem and max(contender.times, default=0) <= slow:
                contender.run(weighs=number == 0)
            if not contender.problem and contender.result != contenders[0].result:
                contender.problem = "wrong"
