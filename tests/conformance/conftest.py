import pytest

from trikernel.conformance.cases import default_cases


@pytest.fixture(scope="session")
def cases():
    return list(default_cases())
