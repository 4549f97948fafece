"""For each line of input, in hex, print the files of the library that answering it loads."""

import binascii
import sys

import ucas

for row in sys.stdin:
    ucas.unload()
    try:
        str(ucas.evaluate(binascii.unhexlify(row.strip()).decode()))
    except ucas.CasError:
        pass
    print(*[name[len("ucas.") :] for name in sys.modules if name.startswith("ucas.")])
