import sys


def total(n: int) -> int:
    return 0 if n == 0 else n + total(n - 1)


sys.setrecursionlimit(10_000)
print(sum(total(5000) for _ in range(1000)))
