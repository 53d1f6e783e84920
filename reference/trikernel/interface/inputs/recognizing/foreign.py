"""Files that we cannot read, but whose lines could pass for an edge list."""

import re

from trikernel.errors import InputError

_CONVERT = "convert it to GraphML or an edge list"
_SIGNS = {
    r"<(!doctype html|html)\b": "is a web page; download the raw file instead",
    r"version \S+git-lfs": "is a Git LFS pointer; fetch the file that it stands for",
    r"(40[0-9]|50[0-9]):? (not found|forbidden)\s*\Z": "is the message of a failed download",
    r"(//.*\n|/\*[^{]*?\*/|\s)*+(strict\s+)?(di)?graph\b[^\n{]*\s*\{(?!['}])": (
        f"looks like Graphviz DOT; {_CONVERT}"
    ),
    r"(.*\n){0,3}(type|dimension) *: *(hcp|a?tsp)": f"looks like TSPLIB; {_CONVERT}",
    r"IGRAPH \S+ .*--|<.*sparse (array|matrix)": f"is a printed summary; {_CONVERT}",
    r"nodedef>": f"looks like GDF; {_CONVERT}",
    r"dl\s*,?\s*(n|nr)\s*=": f"looks like UCINET DL; {_CONVERT}",
    r"\(tlp\b": f"looks like Tulip; {_CONVERT}",
    r"LEDA\.GRAPH": f"looks like LEDA; {_CONVERT}",
    r"33D32945 STP": f"looks like SteinLib STP; {_CONVERT}",
    r'"?id"?[,;\t]"?label\b(?!.*(source|from|src))': "is a table of nodes, not of edges",
}


def refuse_foreign(opening: str) -> None:
    for sign, cause in _SIGNS.items():
        if re.match(sign, opening, re.IGNORECASE):
            raise InputError(f"{cause} (--format edgelist reads it as it is)")
