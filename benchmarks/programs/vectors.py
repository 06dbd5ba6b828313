def sieve(size: int) -> int:
    is_prime = [True] * size
    count = 0
    for i in range(2, size):
        if is_prime[i]:
            count += 1
            for j in range(i + i, size, i):
                is_prime[j] = False
    return count


print(sum(sieve(100000) for _ in range(20)))
