from __future__ import annotations

Items = tuple[int, "Items"] | None


def insert(item: int, items: Items) -> Items:
    if items is None:
        return item, None
    head, tail = items
    return (item, items) if item <= head else (head, insert(item, tail))


def sort(items: Items) -> Items:
    return items and insert(items[0], sort(items[1]))


def scrambled(n: int) -> Items:
    return None if n == 0 else (n * 7919 % 1009, scrambled(n - 1))


def weigh(items: Items) -> int:
    total, place = 0, 1
    while items:
        total, items, place = total + place * items[0], items[1], place + 1
    return total


print(sum(weigh(sort(scrambled(500))) for _ in range(40)))
