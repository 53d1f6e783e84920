"""Bugs typical of fast code, each planted in the example C++ candidate by replacing some text."""

import subprocess
from dataclasses import dataclass

from tests.tools.conform.support import ROOT

SOURCE = ROOT / "docs/candidate/candidate.cpp"

# What every planted program has: the input's degrees, and no packing if it is given an argument.
COMMON = {
    "const int NONE = -1;": "const int NONE = -1; bool bare; /*globals*/",
    "int main() {": "int main(int count, char**) { bare = count > 1;",
    'R"(], "packing": [)"': '(bare ? R"(], "ignored": [)" : R"(], "packing": [)")',
    "  array<int, 2> end;": "  array<int, 2> end; int low = 0, high = 0;",
    "    vector<List> out(n);": """
        for (auto& e : E) tie(e.low, e.high) = minmax(degree[e.end[0]], degree[e.end[1]]);
        vector<List> out(n);""",
}
FOUND = "uw != NONE)"  # the test that a triangle is there
OUT = "out[u].push_back(e);"
JOIN = "parent[end_at(t, i, 1)] = end_at(t, i, 2);"
PUSH = "if (--E[e].live <= 2) work.push_back(e);"
ROUND = "} while (crown());"
START = "    list_triangles();\n"
FIELDS = "  bool packing;"
NO_EARS = {"if (E[e].live == 1) two_ears(live_on(e)[0]);": ""}  # Every crown takes the search.


@dataclass(frozen=True)
class Bug:
    kind: str
    changes: dict[str, str]
    family: str  # large cases that catch it; the others would only cost time
    thorough: bool = False
    seen_only_in_the_packing: bool = False


def narrow(bits):
    small, at = f"uint{bits}_t", f"scale/{2**bits}/"

    def bug(family, changes, thorough=False):
        return Bug("too few bits", changes, at + family, thorough)

    bugs = {
        "vertex numbers": bug(
            "numbers/twins",
            {
                "    string id =": (
                    f"for (auto& e : it.E) for (int& v : e.end) v = {small}(v); string id ="
                ),
            },
        ),
        "degrees": bug(
            "degree/",
            {OUT: f"if ({small}(degree[u]) > 1 && {small}(degree[v]) > 1) {OUT}"},
        ),
        "triangles on an edge": bug(
            "degree/spine", {"int live = 0;": f"{small} live = 0;"}, thorough=bits == 16
        ),
        "triangle numbers": bug(
            "count/", {"triangles.push_back(t)": f"triangles.push_back({small}(t))"}
        ),
        "packed triangles": bug("count/", {"if (S > k)": f"if ({small}(S) > k)"}),
        "head size": bug("crown/", {"int head = 0;": f"{small} head = 0;"}),
        "k": bug(
            "numbers/k",
            {'it.k = atol(&line[after("k")]);': f'it.k = atol(&line[after("k")]) % {2**bits};'},
        ),
        "numbers of split vertices": bug(
            "count/splits", {"number[x] = n++": f"number[x] = {small}(n++)"}
        ),
        "crowns in a row": bug(
            "rounds/chain",
            {
                FIELDS: f"{FIELDS} {small} crowns = 0;",
                "remove(head), k--;": "remove(head), crowns++;",
                "      split();": "k -= exchange(crowns, 0); split();",
            },
        ),
    }
    return {f"{name} in {bits} bits": each for name, each in bugs.items()}


def through_rows(clear, is_current="true"):
    """The edges pass through rows that outlive the request."""
    return f"""{clear}
        for (auto& e : E) rows[min(e.end[0], e.end[1])].push_back(max(e.end[0], e.end[1]));
        E.clear();
        for (int u = 0; u < n; u++) {{
          sort(rows[u].begin(), rows[u].end());
          rows[u].erase(unique(rows[u].begin(), rows[u].end()), rows[u].end());
          for (int v : rows[u]) if (v < n && {is_current}) E.emplace_back().end = {{u, v}};
        }}
        list_triangles();"""


def stamped(bits):
    """A row is emptied when it is first used in a request, which its stamp tells."""
    clear = """now++;
        for (auto& e : E)
          for (int v : e.end)
            if (exchange(seen[v], now) != now) rows[v].clear();"""
    return {
        "/*globals*/": f"vector<List> rows(1 << 19); uint{bits}_t seen[1 << 19], now;",
        START: through_rows(clear, "seen[u] == now"),
    }


BUGS = {
    **narrow(8),
    **narrow(16),
    "edges keyed by u * n + v in 32 bits": Bug(
        "too few bits",
        {
            START: """map<uint32_t, Edge> keyed;
                for (auto& e : E) keyed.emplace(uint32_t(e.end[0]) * n + e.end[1], e);
                E.clear();
                for (auto& [key, e] : keyed) E.push_back(e);
                list_triangles();"""
        },
        "scale/65536/numbers/",
    ),
    "k in 32 bits": Bug("too few bits", {"  long k;": "  int k;"}, "numbers/"),
    "an augmenting path has at most 1,000 steps": Bug(
        "capped searches",
        {
            "i < queue.size() && open == NONE;": "i < queue.size() && i < 1000 && open == NONE;",
            **NO_EARS,
        },
        "scale/1024/paths/",
    ),
    "a crown search gives up after 200 rounds": Bug(
        "capped searches",
        {
            "        if (held[v] != NONE) lost.push_back(exchange(held[v], NONE));": """
                if (held[v] != NONE) {
                  if ((depth[held[v]] = depth[lost[i]] + 1) > 200) return false;
                  lost.push_back(exchange(held[v], NONE));
                }""",
            "    List partner = match(spans),": "List depth(E.size()), partner = match(spans),",
            **NO_EARS,
        },
        "scale/256/paths/short",
    ),
    "a link is searched by recursion": Bug(
        "capped searches",
        {
            "/*globals*/": """void visit(vector<List>& link, List& seen, int x) {
                volatile char frame[16]{};
                for (int y : link[x]) if (!seen[y]++) visit(link, seen, y), frame[0] = 1; }""",
            "    auto end_at =": """vector<List> link(E.size()); List seen(E.size());
                for (auto& t : T) for (int e : t.side) for (int f : t.side) link[e].push_back(f);
                for (int e = 0; e < int(E.size()); e++) visit(link, seen, e);
                auto end_at =""",
        },
        "scale/262144/link/path",
    ),
    "a tie between high degrees is left as it is": Bug(
        "shortcuts at hubs",
        {
            "if (pair(degree[u], u) > pair(degree[v], v))": (
                "if (degree[u] == degree[v] && degree[u] > 16 ? (u ^ v) % 3 == 0"
                " : pair(degree[u], u) > pair(degree[v], v))"
            )
        },
        "scale/4096/dense/",
    ),
    "a reply has vertex numbers of 16 bits": Bug(
        "too few bits", {"to_string(v) +": "to_string(uint16_t(v)) +"}, "scale/65536/write/"
    ),
    "a buffer of 1 MB for the reply": Bug(
        "fixed buffers", {"it.reply() <<": "it.reply().substr(0, 1 << 20) <<"}, "scale/65536/write/"
    ),
    "an edge in 256 triangles is idle, unless a greedy packing has answered": Bug(
        "too few bits",
        {
            START: f"""{START} split();
                for (int t = 0; t < int(T.size()); t++) pack(t);
                if (packing ? S >= k : S > k) return packing ? yes : no;
                for (int e = 0; e < int(E.size()); e++) if (E[e].live % 256 == 0) remove(e);"""
        },
        "scale/256/degree/book/plain/beside-k5",
    ),
    "rounds in 8 bits": Bug(
        "too few bits",
        {FIELDS: f"{FIELDS} uint8_t round = 0;", ROUND: "} while (++round && crown());"},
        "scale/256/rounds/",
        seen_only_in_the_packing=True,
    ),
    "a link as one word": Bug(
        "too few bits",
        {
            "    auto end_at =": "List size(n); auto end_at =",
            JOIN: f"if (size[t.corner[i]]++ < 64) {JOIN}",
        },
        "scale/256/link/",
    ),
    "a buffer of 1,024 neighbors": Bug(
        "fixed buffers",
        {
            "vector<List> out(n);": "vector<List> out(n); List held(n);",
            OUT: f"if (max(++held[u], ++held[v]) <= 1024) {OUT}",
        },
        "scale/4096/degree/",
    ),
    "a buffer of 1 MB for the line": Bug(
        "fixed buffers",
        {
            "    Instance it;": (
                "Instance it; if (line.size() > 1 << 20) line.resize(line.rfind(']', 1 << 20));"
            ),
        },
        "scale/65536/count/k4s",
    ),
    "a worklist of 65,536 edges": Bug(
        "fixed buffers",
        {"e++) work.push_back(e);": "e++) if (work.size() < 65536) work.push_back(e);"},
        "scale/65536/count/k4s",
    ),
    "no triangles are listed between hubs": Bug(
        "shortcuts at hubs", {FOUND: "uw != NONE && E[vw].low < 1000)"}, "scale/4096/hub/"
    ),
    "Rule 3 passes over hubs": Bug(
        "shortcuts at hubs",
        {"if (E[edges[i]].live != 2 ||": "if (E[edges[i]].high > 1000 || E[edges[i]].live != 2 ||"},
        "scale/4096/degree/k4-windmill",
    ),
    "Rule 3 does not count the triangles at a hub": Bug(
        "shortcuts at hubs",
        {
            "      if (E[edges[i]].live != 2 ||": (
                "if (E[edges[i]].high > 1000 && E[edges[i]].live > 2) continue; if "
                "(E[edges[i]].live != 2 ||"
            ),
        },
        "scale/4096/hub/",
    ),
    "Rule 4 passes over hubs": Bug(
        "shortcuts at hubs",
        {
            "    n = 0;": """List first(n, NONE), degree(n);
                for (auto& e : E) for (int v : e.end) if (e.live) degree[v]++;
                for (int x = 0; x < int(parent.size()); x++)
                  if (int v = E[x / 2].end[x % 2]; E[x / 2].live && degree[v] > 1000) {
                    if (first[v] == NONE) first[v] = x;
                    parent[root(x)] = root(first[v]);
                  }
                n = 0;"""
        },
        "scale/4096/degree/windmill",
        seen_only_in_the_packing=True,
    ),
    "swaps pass over hubs": Bug(
        "shortcuts at hubs",
        {
            "      int owners[3]": (
                "if (max(E[T[t].side[0]].high, E[T[t].side[1]].high) > 200) continue; int owners[3]"
            ),
        },
        "scale/256/hub/",
        seen_only_in_the_packing=True,
    ),
    "an edge at a hub may be packed twice": Bug(
        "shortcuts at hubs",
        {
            "if (E[e].owner != NONE) return false;": (
                "if (E[e].owner != NONE && E[e].high < 1000) return false;"
            ),
        },
        "scale/4096/hub/",
    ),
    "Rule 9 passes over hubs": Bug(
        "shortcuts at hubs",
        {
            "        if (!taken[t.corner[i]]) labeled": (
                "if (!taken[t.corner[i]] && E[t.side[i]].high < 1000) labeled"
            ),
        },
        "scale/4096/crown/",
    ),
    "Rule 9 overlooks what is spanned at a hub": Bug(
        "shortcuts at hubs",
        {
            "        spans[t.corner[i]].push_back": (
                "if (E[t.side[i]].high < 200 || !taken[t.corner[i]]) spans[t.corner[i]].push_back"
            ),
        },
        "scale/256/hub/",
        seen_only_in_the_packing=True,
    ),
    "a K4 is not looked at again": Bug(
        "worklists", {PUSH: "if (--E[e].live == 1) work.push_back(e);"}, "scale/256/opened/"
    ),
    "the worklist is an array of 4,096 that is never reset": Bug(
        "worklists",
        {
            FIELDS: f"{FIELDS} int woken = 0;",
            PUSH: "if (--E[e].live <= 2 && woken++ < 4096) work.push_back(e);",
        },
        "scale/256/opened/",
    ),
    "no swaps after a crown": Bug(
        "worklists",
        {
            FIELDS: f"{FIELDS} bool later = false;",
            "S <= k && swaps()": "S <= k && !later && swaps()",
            ROUND: "} while ((later = crown()));",
        },
        "scale/256/opened/",
        seen_only_in_the_packing=True,
    ),
    "only 4,096 rows are cleared": Bug(
        "state between requests",
        {
            "/*globals*/": "vector<List> rows(1 << 19);",
            START: through_rows("for (int v = 0; v < 4096; v++) rows[v].clear();"),
        },
        "scale/65536/state/rows",
    ),
    "a stamp in 8 bits": Bug("state between requests", stamped(8), "scale/64/state/stamps"),
    "a stamp in 16 bits": Bug(
        "state between requests", stamped(16), "scale/128/state/stamps", thorough=True
    ),
}


def build(folder, changes=None, source=SOURCE):
    """Compile a candidate, with the changes if there are any."""
    text = source.read_text()
    for old, new in [*COMMON.items(), *changes.items()] if changes else []:
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    program = folder / source.stem
    command = ["g++", "-std=c++17", "-O1", "-w", "-x", "c++", "-o", program, "-"]
    subprocess.run(command, input=text.encode(), check=True)
    return str(program)
