"""Installing with pip, with no index and no noweb; and the messages when something is missing."""
import os
import shutil
import subprocess
import sys

import pytest
from conftest import PROJECT

PIP = [sys.executable, '-m', 'pip', '--isolated', '--disable-pip-version-check', '--no-cache-dir']
OFFLINE = ['--no-index', '--no-deps']
USE = """import importlib.metadata, pathlib, raindrop
assert pathlib.Path(raindrop.__file__).parent == pathlib.Path('site/raindrop').resolve()
assert pathlib.Path('site/raindrop/py.typed').exists() and importlib.metadata.requires('raindrop') == ['numpy>=1.21']
assert abs(raindrop.dispersion(raindrop.Surface(), kappa='edge').omega[0] - 2.5514807401) < 1e-9"""

# The three ways compile the same files, so each object is made once. The command ends in -c SOURCE -o OBJECT.
COMPILER = """#!/bin/bash
[[ $* == *' -c '* ]] || exec cc "$@"
kept=${0%/*}/$(cksum <"${*: -3:1}" | tr ' ' -).o
[ -e "$kept" ] || cc "${@:1:$#-1}" "$kept" || exit
cp "$kept" "${*: -1}" && touch "${*: -5:1}"
"""


def run(*command, check=True, **settings):
    environment = {**os.environ, 'PYTHONPATH': '', 'CFLAGS': '-O0', 'PATH': os.path.abspath('stubs') + ':' + os.defpath, **settings}
    said = subprocess.run(command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    assert (said.returncode == 0) == check, said.stdout
    return said.stdout


@pytest.fixture(autouse=True)
def checkout(in_a_scratch_folder):
    shutil.copytree(PROJECT, 'checkout', ignore=shutil.ignore_patterns('build', '.git', 'audio', 'figures', 'data'))
    os.mkdir('stubs')
    for name in 'notangle', 'pdflatex':
        os.symlink(shutil.which('false'), 'stubs/' + name)


@pytest.fixture(scope='module')
def compiler(tmp_path_factory):
    path = tmp_path_factory.mktemp('objects') / 'cc'
    path.write_text(COMPILER)
    path.chmod(0o755)
    return str(path)


@pytest.mark.parametrize('way', ['checkout', 'wheel', 'git'])
def test_it_works_without_its_source(way, compiler, monkeypatch):
    monkeypatch.setenv('CC', compiler)
    source = ['--no-build-isolation', './checkout']
    if way == 'wheel':
        run(*PIP, 'wheel', *OFFLINE, './checkout')
        source = [name for name in os.listdir() if name.endswith('.whl')]
    if way == 'git':
        for words in 'init -q', 'add -A', '-c user.name=test -c user.email=test@example.invalid commit -qm Test':
            run('git', '-C', 'checkout', *words.split())
        source[1] = 'git+file://' + os.path.abspath('checkout')
    run(*PIP, 'install', *OFFLINE, '--target', 'site', *source)
    shutil.rmtree('checkout')
    run(sys.executable, '-c', USE, PYTHONPATH='site')


@pytest.mark.parametrize('named, settings', [
    ('gcc', dict(CC='no-such-compiler')), ('liblapacke-dev', dict(CPPFLAGS='-Istubs-of-headers')), ('GNU Make', dict(PATH='/nowhere'))])
def test_what_is_missing_is_named(named, settings):
    os.mkdir('checkout/stubs-of-headers')
    with open('checkout/stubs-of-headers/lapacke.h', 'w') as file:
        file.write('#error as if it were missing')
    assert named in run(*PIP, 'wheel', *OFFLINE, '--no-build-isolation', './checkout', check=False, **settings)
