"""A bar chart of ratios, in SVG."""

from __future__ import annotations

import math
from html import escape

BLUE, GREY = "#0072b2", "#9a9a9a"
LEFT, DECADE, ROW = 170, 190, 26


def bar_chart(title: str, ratios: dict[str, float], ours: set[str]) -> str:
    """The scale is logarithmic, and each bar reaches from 1 to its ratio."""
    lowest = min(0, math.floor(math.log10(min(ratios.values())) * 2) / 2)
    highest = max(1, math.ceil(math.log10(max(ratios.values()))))

    def x(ratio: float) -> float:
        return round(LEFT + (math.log10(ratio) - lowest) * DECADE, 1)

    bottom = 44 + ROW * len(ratios)
    parts = [f'<text x="10" y="22" font-weight="bold">{escape(title)}</text>']
    for power in range(math.ceil(lowest), highest + 1):
        place = x(10**power)
        parts.append(f'<path d="M{place} 36V{bottom}" stroke="#ccc"/>')
        parts.append(f'<text x="{place}" y="{bottom + 18}" text-anchor="middle">{10**power}</text>')
    for row, (name, ratio) in enumerate(sorted(ratios.items(), key=lambda item: item[1])):
        top, (start, end) = 42 + ROW * row, sorted([x(1), x(ratio)])
        colour, weight = (BLUE, "bold") if name in ours else (GREY, "normal")
        parts += [
            f'<text x="10" y="{top + 14}" font-weight="{weight}">{escape(name)}</text>',
            f'<rect x="{start}" y="{top}" width="{max(end - start, 2):.1f}" height="18"'
            f' fill="{colour}"/>',
            f'<text x="{end + 6:.1f}" y="{top + 14}">{ratio:.2f}</text>',
        ]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{x(10**highest) + 60}"'
        f' height="{bottom + 30}" font-family="Arial, sans-serif" font-size="14">\n'
        '<rect width="100%" height="100%" fill="white"/>\n' + "\n".join(parts) + "\n</svg>\n"
    )
