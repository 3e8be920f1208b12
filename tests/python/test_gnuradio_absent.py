"""The package where GNU Radio is not installed."""

import subprocess
import sys

PROGRAM = """
import sys
sys.modules["gnuradio"] = None
import rslist
print(rslist.Code.named("ccsds").k)
try:
    import rslist.gnuradio
except ImportError as error:
    print(error)
"""


def test_only_the_blocks_fail_to_import_and_they_say_why():
    printed = subprocess.check_output([sys.executable, "-c", PROGRAM], text=True)
    assert printed.startswith("223\nrslist.gnuradio needs GNU Radio")
