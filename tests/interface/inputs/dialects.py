"""Ways to write a networkx graph on 0, 1, ..., as tools and people do. Each gives a text."""

import io
import json
import pprint
import tempfile
from pathlib import Path

import igraph
import networkx as nx
import numpy as np


def by(write, *arguments, **options):
    def text(graph):
        write(graph, file := io.BytesIO(), *arguments, **options)
        return file.getvalue().decode()

    return text


def by_igraph(format, weighted=False):
    def text(graph):
        other = igraph.Graph(len(graph), list(graph.edges))
        other.vs["name"] = [f"v{v}" for v in graph]
        options = {}
        if weighted:
            other.es["weight"] = [1 + number % 3 for number in range(other.ecount())]
        elif format in ("lgl", "ncol"):
            options["weights"] = None
        with tempfile.TemporaryDirectory() as folder:
            other.write(f"{folder}/graph", format=format, **options)
            return Path(folder, "graph").read_text()

    return text


def lists(form, between=" ", name=str, top=""):
    return lambda graph: (
        top.format(n=len(graph))
        + "".join(form.format(name(v), between.join(map(name, graph[v]))) + "\n" for v in graph)
    )


def edge_rows(form, name=str, top="", bottom=""):
    def text(graph):
        n, m = len(graph), len(graph.edges)
        rows = (
            form.format(name(u), name(v), i=i, w=1 + (7 * u + 3 * v + i) % 5)
            for i, (u, v) in enumerate(graph.edges)
        )
        return "\n".join([top.format(n=n, m=m, twice=2 * m), *rows, bottom.format(m=m)]).lstrip()

    return text


def bits(between, top=""):
    return lambda graph: (
        top.format(n=len(graph))
        + "".join(between.join(map(str, row)) + "\n" for row in array(graph))
    )


def showg(body):
    return lambda graph: f"\nGraph 1, order {len(graph)}.\n{body(graph)}"


def showg_edges(graph):
    pairs = [f"{u} {v}" for u, v in graph.edges]
    rows = ["  ".join(pairs[place : place + 6]) for place in range(0, len(pairs), 6)]
    return "\n".join([f"{len(graph)} {len(pairs)}", *rows, ""])


def sections(node, divider, edge="{} {}", top=""):
    return lambda graph: (
        top + "".join(node.format(v) + "\n" for v in graph) + divider + edge_rows(edge)(graph)
    )


def array(graph):
    return nx.to_numpy_array(graph, dtype=int, weight=None)


def word(v):
    return "".join(chr(97 + int(digit)) for digit in str(v)).capitalize() + "ox"


def from_one(v):
    return str(v + 1)


def d3(graph):
    links = [{"source": u, "target": v, "value": 1} for u, v in graph.edges]
    return json.dumps({"nodes": [{"name": word(v)} for v in graph], "links": links})


def ends(graph):
    return np.array(graph.edges).T


# Read with no option, isolated vertices included.
WHOLE = {
    "colon": lists("{}: {}"),
    "colon, tight": lists("{}:{}", ","),
    "colon, from 1": lists("{}: {}", ", ", from_one),
    "colon, brackets": lists("{}: [{}]", ", "),
    "colon, words": lists("{}: {}", name=word),
    "colon, quoted words": lists("{}: [{}]", ", ", lambda v: repr(word(v))),
    "colon, phrases": lists("{}: {}", ", ", lambda v: f"{word(v)} Lee"),
    "colon, title": lists("Vertex {}: {}", top="Adjacency list:\n"),
    "planarity suite, from 1": lists("{}: {} 0", name=from_one, top="N={n}\n"),
    "planarity suite, from 0": lists("{}: {} -1", top="N={n}\n"),
    "arrow": lists("{} -> {}"),
    "equals": lists("{}={}"),
    "networkx adjlist": by(nx.write_adjlist),
    "networkx adjlist, commas": by(nx.write_adjlist, delimiter=","),
    "networkx multiline": by(nx.write_multiline_adjlist),
    "showg": showg(lists("{:>3} : {};")),
    "showg -o1": showg(lists("{:>3} : {};", name=from_one)),
    "showg, wrapped": showg(lists("{:>3} : {};", "\n  ")),
    "showg -q": lists("{:>3} : {};", top="{n}\n"),
    "showg -e": showg(showg_edges),
    "showg -a": showg(bits("")),
    "showg -A": showg(bits(" ")),
    "showg -a -q": bits("", "{n}\n"),
    "showg -A -q": bits(" ", "{n}\n"),
    "bits": bits(""),
    "bits, commas": bits(","),
    "igraph matrix": by_igraph("adjacency"),
    "numpy savetxt": by(lambda graph, file: np.savetxt(file, array(graph))),
    "numpy, upper half": by(lambda graph, file: np.savetxt(file, np.triu(array(graph)), "%d")),
    "numpy str": lambda graph: str(array(graph) * 1.0),
    "numpy repr": lambda graph: repr(array(graph).astype("int8")),
    "numpy, truth values": lambda graph: str(array(graph).astype(bool).tolist()),
    "sage matrix": lambda graph: "".join(f"[{' '.join(map(str, row))}]\n" for row in array(graph)),
    "mathematica": lambda graph: str(array(graph).tolist()).replace("[", "{").replace("]", "}"),
    "dict of lists": lambda graph: pprint.pformat(nx.to_dict_of_lists(graph), width=30),
    "dict of lists, JSON": lambda graph: json.dumps(nx.to_dict_of_lists(graph), indent=1),
    "dict of sets": lambda graph: str({v: set(graph[v]) for v in graph}),
    "dict of dicts": lambda graph: repr(graph.adj),
    "dict of tuples": lambda graph: str({(v, 0): [(u, 0) for u in graph[v]] for v in graph}),
    "sage Graph": lambda graph: f"G = Graph({nx.to_dict_of_lists(graph)}, loops=False)",
    "sage [V, E]": lambda graph: f"Graph([{list(graph)}, {list(graph.edges)}])",
    "igraph call": lambda graph: f"ig.Graph(n={len(graph)}, edges={list(graph.edges)})",
    "V and E": lambda graph: f"V = {set(graph)}\nE = {set(graph.edges)}\n",
    "node-link": lambda graph: json.dumps(nx.node_link_data(graph, edges="links")),
    "node-link, edges": lambda graph: json.dumps(nx.node_link_data(graph, edges="edges"), indent=2),
    "node-link, printed": lambda graph: str(nx.node_link_data(graph, edges="links")),
    "cytoscape JSON": lambda graph: json.dumps(nx.cytoscape_data(graph)),
    "d3": d3,
    "protocol": lambda graph: json.dumps({"k": 1, "vertices": len(graph), "edges": [*graph.edges]}),
    "gspan": sections("v {} 1", "", "e {} {} 0", top="t # 0\n"),
    "tagged": sections("v {}", "", "e {} {}"),
}
# Read with no option, but with no place for an isolated vertex.
EDGES = {
    "pairs": lambda graph: str(graph.edges),
    "pairs, view": lambda graph: repr(graph.edges(data=True)),
    "pairs, named": lambda graph: f"edges = {[(word(u), word(v)) for u, v in graph.edges]}",
    "pairs, set": lambda graph: str({frozenset(edge) for edge in graph.edges}),
    "pairs, numpy": lambda graph: str([tuple(edge) for edge in np.array(graph.edges)]),
    "pairs, grid": lambda graph: str([((u, 0), (v, 0)) for u, v in graph.edges]),
    "pairs, a line each": edge_rows("({}, {})"),
    "pairs, a line each, commas": edge_rows("({}, {}),  # an edge"),
    "sage edges": lambda graph: pprint.pformat([(u, v, None) for u, v in graph.edges]),
    "JSON lines": edge_rows('{{"from": {}, "to": {}}}'),
    "JSON columns": lambda graph: json.dumps(
        dict(zip(("source", "target"), ends(graph).tolist(), strict=True))
    ),
    "arrows": edge_rows("{} -> {}", word),
    "dashes": edge_rows("{} -- {};"),
    "trailing comma": edge_rows("{} {},"),
    "trailing semicolon": edge_rows("{} {};"),
    "igraph ncol": by_igraph("ncol", weighted=True),
    "triples": edge_rows("{},knows,{}", word, "subject,predicate,object"),
}
# Read rightly, or refused with these options in the message.
AMBIGUOUS = {
    "plain lists": (lists("{} {}"), {"format": "adjlist"}),
    "plain lists, words": (lists("{},{}", ",", word), {"format": "adjlist"}),
    "plain lists, tab": (lists("{}\t{}", ","), {"format": "adjlist"}),
    "plain lists, no heading": (
        lambda graph: "\n".join(nx.generate_adjlist(graph)),
        {"format": "adjlist"},
    ),
    "lists by place": (lambda graph: str([list(graph[v]) for v in graph]), {"format": "neighbors"}),
    "JSON pairs": (lambda graph: json.dumps(list(graph.edges)), {"format": "literal"}),
    "tgf": (sections("{0} Node {0}", "#\n"), {"format": "tgf"}),
    "tgf, no labels": (sections("{}", "#\n"), {"format": "tgf"}),
    "sections": (sections("{0} name{0}", "# edges\n", top="# nodes\n"), {"format": "tgf"}),
    "sections, titled": (sections("{0},x{0}", "Edges\n", "{},{}", "Nodes\n"), {"format": "tgf"}),
    "sections, counted": (sections("{0} x{0}", "", top="9 9\n"), {"format": "tgf"}),
    "sections, numbers": (sections("{0} 0 1", "# Edges\n", top="# Vertices\n"), {"format": "tgf"}),
    "two tables": (
        sections("{0},x{0}", "source,target\n", "{},{}", "id,name\n"),
        {"format": "tgf"},
    ),
    "plain lists, counted": (lists("{} {}", top="{n}\n"), {"format": "adjlist"}),
    "coordinates": (sections("{0} 0.{0} 1.5", "\n"), {"format": "tgf"}),
    "lgl": (by_igraph("lgl"), {"format": "lgl"}),
    "lgl, weighted": (by_igraph("lgl", weighted=True), {"format": "lgl"}),
    "relation": (edge_rows("{} knows {}", word), {"columns": "1,3"}),
    "relation, numbers": (edge_rows("{}\tpp\t{}"), {"columns": "1,3"}),
    "tag": (edge_rows("edge {} {}"), {"columns": "2,3"}),
    "weight first": (edge_rows("0.{w} {} {}"), {"columns": "2,3"}),
    "time first": (edge_rows("1082040{i:03} {} {}"), {"columns": "2,3"}),
    "edge names": (edge_rows("e{i} {} {}"), {"columns": "2,3"}),
    "row for each end": (
        by(lambda graph, file: np.savetxt(file, ends(graph), "%d")),
        {"format": "ends"},
    ),
    "edge_index": (lambda graph: f"tensor({ends(graph).tolist()})", {"format": "ends"}),
    "one row": (lambda graph: " ".join(map(str, ends(graph).T.flat)), {"format": "pairs"}),
    "one row, commas": (
        lambda graph: ", ".join(f"{u} {v}" for u, v in graph.edges),
        {"format": "pairs"},
    ),
    "one row, dashes": (
        lambda graph: " ".join(f"{u}-{v}" for u, v in graph.edges),
        {"format": "pairs"},
    ),
    "one row, brackets": (lambda graph: " ".join(map(str, graph.edges)), {"format": "pairs"}),
    "showg -e -q": (showg_edges, {"header": True}),
    "n m": (edge_rows("{} {}", top="{n} {m}"), {"header": True}),
    "n 2m": (edge_rows("{} {}", from_one, top="{n} {twice}"), {"header": True}),
    "n m, both ways": (edge_rows("{0} {1}\n{1} {0}", top="{n} {m}"), {"header": True}),
    "n m, weights": (edge_rows("{} {} {w}", top="{n} {m}"), {"header": True}),
    "n": (edge_rows("{} {}", top="{n}"), {"header": True}),
    "n, m": (edge_rows("{} {}", top="{n}\n{m}"), {"header": True}),
}
