"""Hide two parts of Windows that Wine 8 lacks. Python uses them from 3.12, but can do without."""

import _winapi
import sys

sys.modules["_wmi"] = None
vars(_winapi).pop("CopyFile2", None)
