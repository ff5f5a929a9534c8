"""Draws Rolecall's rates as multiples of its peers', in SVG."""

from html import escape

from report import RATIOS

PEERS = ["Cerbos", "Better Auth", "PocketBase", "oidc-provider"]
COLOURS = ["#4f46e5", "#0d9488"]
WIDTH, LABELS, BARS, ROW, BAR, TOP = 780, 380, 350, 44, 15, 40


def text(x: float, y: float, words: str, anchor: str = "start", colour: str = "#1f2937") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}" fill="{colour}">{escape(words)}</text>'


def bar(x: float, y: float, width: float, colour: str) -> str:
    return f'<rect x="{x:.0f}" y="{y:.0f}" width="{width:.0f}" height="{BAR - 1}" fill="{colour}"/>'


def draw(databases: list[str], left_out: set[str]) -> str:
    rows = {(work, peer): ratios for (work, peer), ratios in RATIOS.items() if peer in PEERS and work not in left_out}
    scale, height = BARS / max(max(ratios.values()) for ratios in rows.values()), TOP + ROW * len(rows)
    shapes = [
        f'<rect width="{WIDTH}" height="{height}" fill="#fff"/>',
        text(LABELS - 10, 22, "Times the peer's rate", "end"),
    ]
    for turn, (database, colour) in enumerate(zip(databases, COLOURS, strict=False)):
        shapes += [bar(LABELS + 110 * turn, 10, BAR, colour), text(LABELS + 110 * turn + 20, 22, database)]
    for row, ((work, peer), ratios) in enumerate(rows.items()):
        top = TOP + ROW * row
        shapes += [
            text(LABELS - 10, top + 12, work, "end"),
            text(LABELS - 10, top + 27, f"beside {peer}", "end", "#6b7280"),
        ]
        for turn, (database, colour) in enumerate(zip(databases, COLOURS, strict=False)):
            ratio, y = ratios[database], top + BAR * turn
            shapes += [bar(LABELS, y, ratio * scale, colour), text(LABELS + ratio * scale + 5, y + 12, f"{ratio:.1f}")]
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" font-size="13">'
    return "\n".join([opening, *shapes, "</svg>\n"])
