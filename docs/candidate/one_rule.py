"""Rule 2 and nothing else, behind trikernel's protocol.

trikernel conform --expect safe -- python3 one_rule.py
"""

import json
import sys
from collections import defaultdict

for line in sys.stdin:
    request = json.loads(line)
    around = defaultdict(set)
    for u, v in request["edges"]:
        around[u].add(v)
        around[v].add(u)
    kept = [[u, v] for u, v in request["edges"] if not around[u].isdisjoint(around[v])]
    kernel = {"vertices": request["vertices"], "edges": kept, "offset": 0}
    print(json.dumps({"id": request["id"], "kernel": kernel}), flush=True)
