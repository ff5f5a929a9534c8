"""Prints the figures as Markdown tables."""

from harness import Result


def heading(title: str) -> None:
    print(f"\n### {title}\n\n| Work | Figure | Target |\n|---|---|---|", flush=True)


def report(work: str, figure: object, target: str = "", met: bool = True) -> None:
    verdict = f"{target}: {'met' if met else '**missed**'}" if target else ""
    print(f"| {work} | {figure} | {verdict} |", flush=True)


def compare(work: str, ours: Result, theirs: Result, name: str, target: float) -> None:
    ratio = ours.per_second / theirs.per_second
    report(work, f"{ours}; {ratio:.2f} × {name}", f"{target} ×", ratio >= target)
