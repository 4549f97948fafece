"""Answer the lines, then print the file of each module of ucas that is loaded."""

import sys

from answer import answer, next_line

line = next_line()
while line is not None:
    answer(line)
    line = next_line()
for name, module in sys.modules.items():
    if name.startswith("ucas"):
        print(module.__file__)
