"""Sheng and Xiao's 3k-vertex kernels for Edge Triangle Packing and Edge Triangle Covering.

The public API is `__all__`, `trikernel.paper` and `trikernel.strategies`. See docs/api.md.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from trikernel.errors import InputError

__version__ = "0.1.0"
__all__ = [
    "Audit",
    "Check",
    "Comparison",
    "Core",
    "Counterexample",
    "InputError",
    "Judgment",
    "Kernel",
    "Kernelization",
    "Refutation",
    "Solution",
    "audit",
    "check",
    "core",
    "judge",
    "kernelize",
    "read",
    "refute_claim",
    "refute_rule",
    "solve",
]

if TYPE_CHECKING:
    from trikernel.api.auditing import Audit, Check, audit
    from trikernel.api.core import Core, core
    from trikernel.api.kernelization import Kernel, Kernelization, kernelize
    from trikernel.comparing.check import Comparison, check
    from trikernel.conformance.judge import Judgment, judge
    from trikernel.graph_files import read
    from trikernel.ideas.refuting import Counterexample, Refutation, refute_claim, refute_rule
    from trikernel.solving.solution import Solution, solve
else:
    # Loaded on first use, so that `trikernel --help` does not wait for networkx and SciPy.
    _HOMES = {
        "read": "graph_files",
        **dict.fromkeys(("Audit", "Check", "audit"), "api.auditing"),
        **dict.fromkeys(("Core", "core"), "api.core"),
        **dict.fromkeys(("Kernel", "Kernelization", "kernelize"), "api.kernelization"),
        **dict.fromkeys(("Comparison", "check"), "comparing.check"),
        **dict.fromkeys(("Solution", "solve"), "solving.solution"),
        **dict.fromkeys(("Judgment", "judge"), "conformance.judge"),
        **dict.fromkeys(
            ("Counterexample", "Refutation", "refute_claim", "refute_rule"), "ideas.refuting"
        ),
    }

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'trikernel' has no attribute {name!r}")
        return getattr(import_module(f"trikernel.{_HOMES[name]}"), name)

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
