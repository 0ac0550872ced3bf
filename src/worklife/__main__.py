import sys

from worklife.cli import main

sys.exit(main())
