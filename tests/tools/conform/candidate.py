"""A right or a wrong kernel behind the protocol."""

import json
import sys

from tests.tools.conform.bugs import WRONG
from tests.tools.conform.kernel import RIGHT, reply_of


def main(name, *flags):
    kernel = {**RIGHT, **WRONG}[name]
    for line in sys.stdin:
        reply = reply_of(kernel, json.loads(line), with_packing="--no-packing" not in flags)
        print(json.dumps(reply), flush=True)
