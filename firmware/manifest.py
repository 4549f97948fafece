"""Freeze ucas and its app into firmware. After `make frozen`, in the board's manifest:

    include("path/to/ucas/firmware/manifest.py")

Frozen code runs from flash, which leaves nearly all of the heap for the mathematics.
"""

import os

metadata(description="Compact computer algebra, and a calculator app.", license="MIT")

# Relative paths start from this file's folder. The bignum serves only the bignum build.
BUILT, SOURCE = "../build/frozen", "../mpy"
LEFT_OUT = ("bignum.py", "bignum_operators.py", "cli.py", "__main__.py")


def source_files(root: str) -> list:
    return sorted(
        os.path.relpath(os.path.join(folder, file), root)
        for folder, _, found in os.walk(root)
        for file in found
        if file.endswith(".py") and file not in LEFT_OUT
    )


library = source_files(SOURCE + "/ucas")
if os.path.exists(BUILT + "/ucas/__init__.mpy"):
    edited = max(os.path.getmtime(SOURCE + "/ucas/" + file) for file in library)
    if edited > os.path.getmtime(BUILT + "/ucas/__init__.mpy"):
        raise ValueError("ucas has changed since `make frozen`: run it again")
    freeze_mpy(BUILT, "ucas")
else:
    print("ucas: freezing the source, which takes far more flash than after `make frozen`")
    package("ucas", files=library, base_path=SOURCE, opt=3)
package("ucas_app", files=source_files("ucas_app"), base_path=".", opt=3)
