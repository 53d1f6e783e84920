import pytest

from trikernel.tools.conform.cases import default_cases


@pytest.fixture(scope="session")
def cases():
    return list(default_cases())
