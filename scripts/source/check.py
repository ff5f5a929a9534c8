"""Fails on an import circle in src, and on text that is not in the catalogue."""

import sys
from pathlib import Path

from imports import circles
from prose import loose_text

if __name__ == "__main__":
    root = Path(sys.argv[1])
    sys.exit("\n".join([*circles(root), *loose_text(root)]) or None)
