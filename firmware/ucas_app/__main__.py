"""`python -m ucas_app` is the `ucas` command."""

import sys

from .cli import main

sys.exit(main())
