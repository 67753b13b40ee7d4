"""Each function against its tool, with the same options and the same defaults."""
import numpy as np
import pytest
import raindrop as rd
import soundfile
from conftest import agree, tool

HOUSE = '--rise 0.17 --run 0.28'
house = rd.Surface(rise=0.17, run=0.28)


def test_field():
    u = rd.field(rd.Surface(), omega=[1, 2.4], sources=[(-0.2, 0.1), (0, 1)], strengths=[1, 2j], each=True,
                 targets=rd.grid([0, 0.5, 1], [-0.3, 2]))
    t = tool('field --omega 1,2.4 --source -0.2,0.1 --source 0,1,2,90deg --each --grid 0:1:3,-0.3:2:2')
    assert u.shape == (2, 2, 2, 3) and np.isnan(u[0, 0, 0, 0])
    agree(u.real, t[3], 1e-11)
    agree(u.imag, t[4], 1e-11)


def test_field_with_every_option():
    stairs = rd.Surface(rise='7in', run=280, nosing=('1in', 30), unit='mm', flight=2, material=['wood', 'porous=12,50000'])
    u = rd.field(stairs, hz=200, sources=(100, '5cm'), targets=('1m', 900), upright=True, stairwell=(400, '0.5m'), across=200,
                 air=(5, 50), tol=1e-4)
    t = tool('field --rise 7in --run 280 --nosing 1in,30 --unit mm --flight 2 --material wood --material porous=12,50000 --hz 200 '
             '--source 100,5cm --target 1m,900 --upright --stairwell 400,0.5m --across 200 --air 5,50 --tol 1e-4')
    agree(u, t[3] + 1j * t[4], 1e-5)


def test_a_lone_wall():
    wall = [(0, 0), (0, 3), (0.1, 3), (0.1, 0)]
    np.savetxt('wall.txt', wall)
    u = rd.field(rd.Surface(vertices=wall, flight=1), hz=50, sources=(-2, 1), targets=(2, 1), tol=1e-4)
    t = tool('field --profile wall.txt --flight 1 --hz 50 --source -2,1 --target 2,1 --tol 1e-4')
    agree(u, t[3] + 1j * t[4], 1e-5)


def test_power():
    p = rd.power(house, hz=[300, 500], sources=(0.1, 0.05), upright=True, speed=331)
    for ours, theirs in zip(p, tool(f'power {HOUSE} --hz 300,500 --source 0.1,0.05 --upright --speed 331')[1:]):
        agree(ours, theirs, 1e-11)


@pytest.mark.parametrize('surface, options', [
    (dict(), ''),
    (dict(rise=0.17, run=0.28, round=0.02, material='absorb=0.1'), f'{HOUSE} --round 0.02 --material absorb=0.1 --kappa edge --tol 1e-5'),
    (dict(profile='profiles/groove.txt'), '--profile profiles/groove.txt --kappa edge --tol 1e-5'),
    (dict(vertices=[(0, -0.17), (0, 0), (0.28, 0)]), f'{HOUSE} --kappa edge --tol 1e-5'),
    (dict(steps=[(0.17, 0.28)]), f'{HOUSE} --kappa edge --tol 1e-5')])
def test_dispersion(surface, options):
    modes = rd.dispersion(rd.Surface(**surface), **(dict(kappa='edge', tol=1e-5) if options else {}))
    for ours, theirs in zip(modes, tool('dispersion ' + options), strict=True):
        agree(ours, theirs, 1e-6 if options else 1e-11)


def test_mode():
    omega, u = rd.mode(house, kappa=[7, 9], targets=[(0.1, 0), (0.1, 1)], upright=True)
    t = tool(f'mode {HOUSE} --kappa 7,9 --target 0.1,0 --target 0.1,1 --upright')
    agree(omega, t[1][::2], 1e-11)
    agree(u, t[4] + 1j * t[5], 1e-10)


def test_grating():
    o = rd.grating(rd.Surface(), omega=[2, 9], angle=[-1.1, -2])
    ours = o.omega, o.angle, o.order, o.amplitude.real, o.amplitude.imag, o.efficiency, o.direction
    agree(ours, tool('grating --omega 2,9 --angle -1.1,-2'), 1e-11)


@pytest.mark.parametrize('keywords, options', [
    (dict(angle=-1), '--angle -1'), (dict(angle=-1, bands='octave'), '--angle -1 --bands octave'),
    (dict(hz=[800, 900], bands='third'), '--hz 800,900 --bands third'), (dict(omega=20), '--omega 20')])
def test_scatter(keywords, options):
    lined = rd.Surface(rise=0.1, run=0.15, material='absorb=0.1')
    for ours, theirs in zip(rd.scatter(lined, **keywords), tool('scatter --rise 0.1 --run 0.15 --material absorb=0.1 ' + options)):
        agree(ours, theirs, 1e-5)


@pytest.mark.parametrize('surface, keywords, options', [
    (dict(), dict(width=0.002, rate=2000), '--width 0.002 --rate 2000'),
    (dict(), dict(steps=2, height=[0, 1], duration=0.01), '--steps 2 --height 0,1 --duration 0.01'),
    (dict(flight=2), dict(band=300, duration=0.02), '--flight 2 --band 300 --duration 0.02'),
    (dict(), dict(steps=-2, height=0.7, climb=0.03, width=0.002, duration=0.04, across=1),
     '--steps -2 --height 0.7 --climb 0.03 --width 0.002 --duration 0.04 --across 1')])
def test_impulse(surface, keywords, options):
    sound, t = rd.impulse(rd.Surface(rise=0.17, run=0.28, **surface), **keywords), tool(f'impulse {HOUSE} {options}')
    agree(sound.t, t[0], 1e-13)
    agree(sound.pressure.T, t[1:], 1e-5)


def test_a_recording():
    signal = np.random.default_rng(1).uniform(-1, 1, 50)
    soundfile.write('noise.wav', signal, 1000, 'DOUBLE')
    sound = rd.impulse(house, steps=2, signal=signal, rate=1000, duration=0.03)
    agree(sound.pressure, tool(f'impulse {HOUSE} --steps 2 --signal noise.wav --duration 0.03')[1], 1e-5)
    soundfile.write('heard.wav', *sound)


def test_taps_play_a_recording():
    job = dict(targets=(0, 40), band=400, rate=1000, duration=0.25, three_d=True, sources=(0, 0))
    floor, signal = rd.Surface(rise=0, run=1), np.hanning(40)
    played = rd.impulse(floor, signal=signal, **job).pressure
    agree(np.convolve(signal, rd.impulse(floor, **job).taps), played, 2e-4)
    assert played.max() == pytest.approx(2 / (4 * np.pi * 40), rel=0.01)  # the source and its image


def test_snapshots():
    p = rd.snapshots(house, times=[0.004, 0.002], targets=[(0.3, 0.1), (0, -1)], width=0.001)
    agree(p[::-1], tool(f'impulse {HOUSE} --times 0.002,0.004 --target 0.3,0.1 --target 0,-1 --width 0.001')[3], 1e-5)


def test_chirp():
    c = rd.chirp(house)
    agree([c.t[c.hz > 0], c.hz[c.hz > 0]], tool(f'chirp {HOUSE}'), 1e-11)
    assert c.rate == 48000 and abs(c.signal).max() > 0
