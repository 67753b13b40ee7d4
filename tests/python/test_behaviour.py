"""Arrays, errors, warnings, pickling, interruption, and the examples."""
import concurrent.futures
import ctypes
import doctest
import functools
import gc
import inspect
import multiprocessing
import os
import pathlib
import pickle
import re
import signal
import subprocess
import sys
import threading
import time
import warnings

import numpy as np
import pytest
import raindrop as rd
from conftest import PROJECT, agree

paper = rd.Surface()
JOB = dict(omega=2, sources=(0.2, 0.1), targets=[(1, 2), (3, 4)], tol=1e-4)


def field(**changes):
    return rd.field(paper, **{**JOB, **changes})


def long_call(**more):
    rd.impulse(rd.Surface(rise=0.17, run=0.28, flight=14, material='wood'), band=8000, three_d=True, **more)


@pytest.mark.parametrize('targets', [
    np.array([[1, 2], [3, 4]]), np.float32([[1, 2], [3, 4]]), np.array([[1., 3], [2, 4]]).T, np.arange(1, 5, 0.5).reshape(2, 4)[:, ::2],
    np.array([[1, 2], [3, 4]], '>f8'), (('1m', 2), [3, '400cm'])])
def test_any_array_will_do(targets):
    assert (field(targets=targets) == field()).all()


def test_a_strided_list_of_frequencies():
    w = np.array([[1., 2], [1.5, 2.2]])
    for key, scale in ('omega', 1), ('hz', 343 / (2 * np.pi)):
        agree(field(**{'omega': None, key: (scale * w).T}), field(omega=w).transpose(1, 0, 2), 1e-9)


def test_points_from_a_file():
    pathlib.Path('ears.csv').write_text('x (cm),y (cm)\n100,200\n300,400\n')
    agree(field(targets='ears.csv'), field(), 1e-12)


def test_empty_arrays():
    assert field(targets=[]).shape == (0,) and field(omega=[]).shape == (0, 2) and field(sources=[], each=True).shape == (0, 2)
    assert (field(sources=np.empty((0, 2))) == 0).all()
    assert rd.power(paper, omega=[], sources=(0, 1)).total.shape == (0,)
    assert rd.dispersion(paper, kappa=[]).hz.shape == rd.grating(paper, omega=[], angle=-1).order.shape == (0,)
    assert rd.scatter(paper, hz=[], bands='third').scattering.shape == rd.mode(paper, targets=[]).u.shape == (0,)
    assert rd.impulse(paper, targets=[], duration=0.01).pressure.shape == (481, 0)
    assert rd.snapshots(paper, times=[], targets=(0, 1)).shape == (0,)


@pytest.mark.parametrize('words, wrong', [
    ('inside the solid', lambda: field(sources=(0, -1))), ('tolerance', lambda: field(tol=1)), ('either', lambda: field(hz=1)),
    ('shape', lambda: field(targets=[1, 2, 3])), ('finite real', lambda: field(omega=1j)), ('finite real', lambda: field(omega=np.nan)),
    ('finite real', lambda: field(targets=[(1, 2), (3,)])), ('finite real', lambda: field(targets=None)),
    ('omega', lambda: field(omega=-1)), ('strength', lambda: field(strengths=[1, 2])), ('amplitude', lambda: field(strengths=np.inf)),
    ('threads', lambda: field(threads=2 ** 32 + 1)), ('temperature', lambda: field(air=(99, 50))),
    ('stairwell', lambda: field(stairwell=1)), ('nowhere.txt', lambda: field(targets='nowhere.txt')),
    ('nowhere.txt', lambda: rd.Surface(profile='nowhere.txt')), ('both', lambda: rd.Surface(rise=1)),
    ('just one', lambda: rd.Surface(rise=1, run=1, steps=[(1, 1)])), ('not a length', lambda: rd.Surface(rise='1km', run=1)),
    ('unit', lambda: rd.Surface(unit='cubit')), ('velvet', lambda: rd.Surface(material='velvet')),
    ('string', lambda: rd.Surface(material=0.2)), ('flight', lambda: rd.Surface(flight=2.5)),
    ('less than the run', lambda: rd.Surface(rise=1, run=1, nosing=(2, 0.1))), ('^steps', lambda: rd.Surface(steps=[(1, -1)])),
    ('flight', lambda: rd.dispersion(rd.Surface(flight=2))), ('0 to 1', lambda: rd.impulse(rd.Surface(flight=2), steps=2)),
    ('too low', lambda: rd.impulse(paper, band=4000, rate=8000)), ('its rate', lambda: rd.impulse(paper, signal=[1])),
    ('1e7', lambda: rd.impulse(paper, duration=1e300)), ('Surface', lambda: rd.chirp('stairs'))])
def test_bad_input(words, wrong):
    with pytest.raises(ValueError, match=words):
        wrong()


def test_a_missed_tolerance():
    with pytest.raises(rd.ToleranceError, match='reached an error of'):
        field(omega=2.55148073, targets=(0.2, 0), tol=1e-12)


def test_warnings_blame_the_caller():
    with pytest.warns(rd.RaindropWarning, match='0.95') as said:
        capped = rd.Surface(material='bands=125:0.3,250:0.6,500:1.1')
    assert said[0].filename == __file__
    with warnings.catch_warnings():
        warnings.simplefilter('error')
        pickle.loads(pickle.dumps(capped))


def test_a_pickle_outlives_its_file():
    pathlib.Path('mine.csv').write_text('rise (mm),run (mm)\n170,280\n')
    stairs = rd.Surface(profile=pathlib.Path('mine.csv'), material='wood', round='2cm')
    os.remove('mine.csv')
    ask = functools.partial(rd.field, hz=300, sources=(0, 100), targets=(500, 100), tol=1e-4)
    for method in 'spawn', 'fork':
        with concurrent.futures.ProcessPoolExecutor(1, multiprocessing.get_context(method)) as pool:
            assert pool.submit(ask, stairs).result() == ask(stairs)
            with pytest.raises(rd.ToleranceError):
                pool.submit(rd.field, paper, **{**JOB, 'omega': 2.55148073, 'targets': (0.2, 0), 'tol': 1e-12}).result()


def test_progress_rises_and_can_stop_a_call():
    heard = []

    def listen(done):
        heard.append(done)
        if len(heard) == 5:
            raise StopIteration
    with pytest.raises(StopIteration):
        long_call(progress=listen)
    assert heard == sorted(heard) and 0 <= heard[0] and heard[-1] < 1
    field(progress=heard.append)
    assert heard[-1] == 1


def bytes_in_use():
    class Info(ctypes.Structure):
        _fields_ = [('n', ctypes.c_size_t * 10)]
    ask = ctypes.CDLL(None).mallinfo2
    ask.restype = Info
    gc.collect()
    return ask().n[4] + ask().n[7]


def test_ctrl_c_stops_a_call_and_leaks_nothing():
    """The signal comes from a Python thread, which can run only if the call has let go of the lock."""
    previous, used = signal.signal(signal.SIGINT, signal.default_int_handler), []
    for _ in range(3):
        threads = threading.active_count()
        timer = threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT))
        with pytest.raises(KeyboardInterrupt):
            timer.start()
            long_call()
        deadline = time.monotonic() + 20  # the whole call would take minutes
        while threading.active_count() > threads:
            assert time.monotonic() < deadline
            time.sleep(0.01)
        used.append(bytes_in_use())
    signal.signal(signal.SIGINT, previous)
    assert used[2] - used[0] < 100000


def test_threads_share_a_surface_and_the_blas():
    a = np.random.default_rng(2).normal(size=(300, 300))
    with concurrent.futures.ThreadPoolExecutor(4) as pool:
        pairs = [(pool.submit(field), pool.submit(np.linalg.inv, a)) for _ in range(4)]
    for u, inverse in pairs:
        assert (u.result() == field()).all()
        agree(a @ inverse.result(), np.eye(300), 1e-9)


def test_everything_public_has_an_example_that_runs():
    public = [getattr(rd, name) for name in rd.__all__]
    public += [m for k in public if inspect.isclass(k) for name, m in vars(k).items()
               if name[0] != '_' and (inspect.isfunction(m) or isinstance(m, property))]
    assert all('>>>' in thing.__doc__ for thing in public)
    with warnings.catch_warnings():
        for name, module in list(sys.modules.items()):
            if name.split('.')[0] == 'raindrop':
                assert doctest.testmod(module, optionflags=doctest.ELLIPSIS).failed == 0


def test_the_manual():
    pages = ''.join((PROJECT / name).read_text() for name in ('docs/python.md', 'README.md'))
    blocks = re.findall('```python\n(.*?)```', pages, re.S)
    pathlib.Path('manual.py').write_text('\n'.join(blocks))
    subprocess.run([sys.executable, 'manual.py'], check=True, env={**os.environ, 'MPLBACKEND': 'Agg'})
    assert all(os.path.getsize(name) > 5000 for name in ('dispersion.png', 'field.png', 'heard.wav'))
