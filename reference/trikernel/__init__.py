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
    "ExpectName",
    "FormatName",
    "Gap",
    "InputError",
    "Judgment",
    "Kernel",
    "Kernelization",
    "MethodName",
    "ProblemName",
    "ProofResult",
    "Refutation",
    "ScheduleName",
    "Solution",
    "Structure",
    "audit",
    "check",
    "core",
    "judge",
    "kernelize",
    "prove",
    "read",
    "refute_claim",
    "refute_rule",
    "solve",
    "structure",
]

if TYPE_CHECKING:
    from trikernel.interface.api.auditing import Audit, Check, audit
    from trikernel.interface.api.canonical_core import Core, core
    from trikernel.interface.api.choices import (
        ExpectName,
        FormatName,
        MethodName,
        ProblemName,
        ScheduleName,
    )
    from trikernel.interface.api.comparing import Comparison, check
    from trikernel.interface.api.judging import judge
    from trikernel.interface.api.kernelization import Kernelization, kernelize
    from trikernel.interface.api.proving import Gap, ProofResult, prove
    from trikernel.interface.api.reading import read
    from trikernel.interface.api.refuting import (
        Counterexample,
        Refutation,
        refute_claim,
        refute_rule,
    )
    from trikernel.interface.api.solving import Solution, solve
    from trikernel.interface.api.structure import Structure, structure
    from trikernel.tools.conform.judge import Judgment
    from trikernel.tools.kernel import Kernel
else:
    # Loaded on first use, so that `trikernel --help` does not wait for them.
    _HOMES = {
        **dict.fromkeys(
            ("ExpectName", "FormatName", "MethodName", "ProblemName", "ScheduleName"),
            "interface.api.choices",
        ),
        "read": "interface.api.reading",
        **dict.fromkeys(("Audit", "Check", "audit"), "interface.api.auditing"),
        **dict.fromkeys(("Core", "core"), "interface.api.canonical_core"),
        **dict.fromkeys(("Kernelization", "kernelize"), "interface.api.kernelization"),
        **dict.fromkeys(("Comparison", "check"), "interface.api.comparing"),
        **dict.fromkeys(("Solution", "solve"), "interface.api.solving"),
        **dict.fromkeys(("Structure", "structure"), "interface.api.structure"),
        **dict.fromkeys(("Gap", "ProofResult", "prove"), "interface.api.proving"),
        "Kernel": "tools.kernel",
        "Judgment": "tools.conform.judge",
        "judge": "interface.api.judging",
        **dict.fromkeys(
            ("Counterexample", "Refutation", "refute_claim", "refute_rule"),
            "interface.api.refuting",
        ),
    }

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'trikernel' has no attribute {name!r}")
        return getattr(import_module(f"trikernel.{_HOMES[name]}"), name)

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
