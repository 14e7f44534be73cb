import pytest

from support.calculator import chromium, serving
from support.static_site import static_page


@pytest.fixture(scope="session")
def served():
    with serving() as address:
        yield address


@pytest.fixture(scope="session")
def static(tmp_path_factory):
    with static_page(tmp_path_factory.mktemp("site")) as address:
        yield address


@pytest.fixture(scope="module", params=["served", "static"])
def address(request):
    """Where the page is. Each value is the name of a fixture that provides it in one way."""
    return request.getfixturevalue(request.param)


@pytest.fixture(scope="module")
def browser():
    with chromium() as found:
        yield found
