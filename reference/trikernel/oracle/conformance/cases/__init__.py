"""The standard cases: small enough for any implementation, and for exact optima."""

from trikernel.oracle.conformance.cases.standard import default_cases

__all__ = ["default_cases"]
