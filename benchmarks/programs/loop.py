def collatz(limit: int) -> int:
    steps = 0
    for n in range(1, limit):
        while n > 1:
            n = n // 2 if n % 2 == 0 else n * 3 + 1
            steps += 1
    return steps


print(collatz(50000))
