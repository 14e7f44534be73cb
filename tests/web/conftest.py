import pytest

from support.calculator import chromium, serving


@pytest.fixture(scope="session")
def served():
    with serving() as address:
        yield address


@pytest.fixture(scope="module", params=["served"])
def address(request):
    """Where the page is. Each value is the name of a fixture that provides it in one way."""
    return request.getfixturevalue(request.param)


@pytest.fixture(scope="module")
def browser():
    with chromium() as found:
        yield found
