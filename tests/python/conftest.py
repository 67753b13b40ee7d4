"""What the tests of the Python package share."""
import pathlib
import subprocess

import numpy as np
import pytest

PROJECT = pathlib.Path(__file__).parents[2]


@pytest.fixture(autouse=True)
def in_a_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for folder in 'profiles', 'audio':
        (tmp_path / folder).symlink_to(PROJECT / folder)


def tool(command):
    """The columns of a tool's table."""
    said = subprocess.run(('raindrop-' + command).split(), capture_output=True, text=True, check=True)
    return np.loadtxt(said.stdout.splitlines(), ndmin=2).T


def agree(ours, theirs, tol):
    """To a share of the largest value. A table has three digits more than its tolerance."""
    ours, theirs = np.ravel(ours), np.ravel(theirs)
    assert ours.shape == theirs.shape
    np.testing.assert_allclose(ours, theirs, rtol=0, atol=tol * np.abs(theirs[np.isfinite(theirs)]).max(initial=0))
