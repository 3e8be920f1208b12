import doctest
import importlib
import inspect

import numpy as np
import pytest

import rslist

PUBLIC = [getattr(rslist, name) for name in rslist.__all__]
MODULES = sorted({"rslist"} | {each.__module__ for each in PUBLIC})


@pytest.mark.parametrize("name", MODULES)
def test_the_examples_run(name):
    module = importlib.import_module(name)
    assert doctest.testmod(module, extraglobs={"rslist": rslist, "np": np}).failed == 0


@pytest.mark.parametrize("public", PUBLIC, ids=rslist.__all__)
def test_all_that_is_public_is_described(public):
    members = [
        getattr(public, name)
        for name, member in vars(public).items()
        if not name.startswith("_") and (inspect.isroutine(member) or isinstance(member, property))
    ]
    assert [each for each in [public, *members] if not each.__doc__] == []
