"""The standard cases: small enough for any implementation, and for exact optima."""

from trikernel.tools.conform.cases.standard import default_cases

__all__ = ["default_cases"]
