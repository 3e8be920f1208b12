"""Prints the folder of the files for GNU Radio Companion, to be put in GRC_BLOCKS_PATH."""

import argparse
from pathlib import Path

if __name__ == "__main__":
    argparse.ArgumentParser(prog="python3 -m rslist.gnuradio", description=__doc__).parse_args()
    print(Path(__file__).absolute().parent / "grc")
