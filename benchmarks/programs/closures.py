from __future__ import annotations

from collections.abc import Callable


def make_adder(amount: int) -> Callable[[int], int]:
    return lambda x: x + amount


def make_counter() -> Callable[[], int]:
    count = 0

    def step():  # type: ignore[no-untyped-def]  # An annotation would be built at each call.
        nonlocal count
        count += 1
        return count

    return step


def run(rounds: int) -> int:
    total = 0
    for number in range(rounds, 0, -1):
        add, step = make_adder(number), make_counter()
        step()
        total += add(step())
    return total


print(run(1000000))
