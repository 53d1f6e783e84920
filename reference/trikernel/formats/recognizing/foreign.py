"""Files that we cannot read, but whose lines could pass for an edge list."""

import re

from trikernel.errors import InputError

_CONVERT = "convert it to GraphML or an edge list"
_SIGNS = {
    r"<(!doctype html|html)\b": "is a web page; download the raw file instead",
    r"version \S+git-lfs": "is a Git LFS pointer; fetch the file that it stands for",
    r"(40[0-9]|50[0-9]):? (not found|forbidden)\s*\Z": "is the message of a failed download",
    r'\{\s*("[^"\n]*"\s*:|\}\s*\Z)|\[\s*[\[{(]|\[\s*\]\s*\Z': f"looks like JSON; {_CONVERT}",
    r"[(\[][^\s()\[\],]+,\s*[^\s()\[\],]+[)\]]": "has pairs in brackets; remove the brackets",
    r"(//.*\n|/\*[^{]*?\*/|\s)*+(strict\s+)?(di)?graph\b[^\n{]*\s*\{(?!['}])": (
        f"looks like Graphviz DOT; {_CONVERT}"
    ),
    r"nodedef>": f"looks like GDF; {_CONVERT}",
    r"dl\s*,?\s*(n|nr)\s*=": f"looks like UCINET DL; {_CONVERT}",
    r"\(tlp\b": f"looks like Tulip; {_CONVERT}",
    r"LEDA\.GRAPH": f"looks like LEDA; {_CONVERT}",
    r"33D32945 STP": f"looks like SteinLib STP; {_CONVERT}",
    r'"?id"?[,;\t]"?label\b(?!.*(source|from|src))': "is a table of nodes, not of edges",
}
# Nothing in the content tells these from an edge list with extra columns.
_EXTENSIONS = {"sif": "Cytoscape SIF", "adjlist": "adjacency lists", "tgf": "Trivial Graph Format"}


def refuse_foreign(opening: str, extension: str) -> None:
    causes = [cause for sign, cause in _SIGNS.items() if re.match(sign, opening, re.IGNORECASE)]
    if extension in _EXTENSIONS:
        causes.append(f"is named as {_EXTENSIONS[extension]}; {_CONVERT}")
    if causes:
        raise InputError(f"{causes[0]} (--format edgelist reads it as it is)")
