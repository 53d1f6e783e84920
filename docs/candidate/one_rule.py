"""Rule 2 and nothing else, behind trikernel's protocol.

trikernel conform --expect step --rules 2 -- python3 one_rule.py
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
    kept, steps = [], []
    for u, v in request["edges"]:
        if around[u].isdisjoint(around[v]):
            steps.append({"step": "delete-edge", "edge": [u, v]})
        else:
            kept.append([u, v])
    if "rule" in request:
        isolated = (v for v in range(request["vertices"]) if v not in around)
        steps += ({"step": "delete-vertex", "vertex": v} for v in isolated)
        reply = {"step": steps[0] if steps else None}
    else:
        reply = {"kernel": {"vertices": request["vertices"], "edges": kept, "offset": 0}}
    print(json.dumps({"id": request["id"], **reply}), flush=True)
