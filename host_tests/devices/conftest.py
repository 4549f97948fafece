"""The bundles, and a MicroPython that can run them."""

import pytest

from bundle import small_library, write_bundle
from passes.pipeline import device_library
from toolchain import has_long_integers


@pytest.fixture(scope="session")
def bundles(tmp_path_factory):
    folder = tmp_path_factory.mktemp("bundles")
    write_bundle(device_library(), folder / "full")
    write_bundle(small_library(), folder / "small")
    return folder


@pytest.fixture
def calculator(micropython):
    if not has_long_integers():
        pytest.skip("the bundles need long integers")
    return micropython
