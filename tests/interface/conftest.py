import pytest

from trikernel.errors import InputError
from trikernel.interface.inputs.read import ReadOptions, read_graph


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    """Put text or bytes into a file, and give its path."""
    folder = tmp_path_factory.mktemp("graphs")

    def save(content, name="graph"):
        path = folder / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return str(path)

    return save


@pytest.fixture(scope="module")
def load(saved):
    return lambda content, name="graph", **options: read_graph(
        saved(content, name), ReadOptions(**options)
    )


@pytest.fixture(scope="module")
def refusal(load):
    """The message of a refusal, which must be one printable line that names the file."""

    def refuse(content, name="graph", **options):
        with pytest.raises(InputError) as caught:
            load(content, name, **options)
        message = str(caught.value)
        assert message.isprintable()
        assert f"{name}: " in message
        return message.partition(f"{name}: ")[2]

    return refuse
