"""Freeze ucas and its app into MicroPython firmware. In the board's own manifest:

    include("path/to/ucas/firmware/manifest.py")

Frozen code runs from flash, which leaves nearly all of the heap for the mathematics.
"""

import os

metadata(description="Compact computer algebra, and a calculator app.", license="MIT")

# Relative paths start from this file's folder. The bignum serves only the bignum build.
LEFT_OUT = ("bignum.py", "bignum_operators.py", "cli.py", "__main__.py")

for name, base in ("ucas", "../mpy"), ("ucas_app", "."):
    root = os.path.join(base, name)
    files = [
        os.path.relpath(os.path.join(folder, file), root)
        for folder, _, found in os.walk(root)
        for file in found
        if file.endswith(".py") and file not in LEFT_OUT
    ]
    package(name, files=sorted(files), base_path=base, opt=3)
