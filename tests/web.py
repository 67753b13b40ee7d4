"""Usage: python3 tests/web.py build/raindrop.html
Opens every page of the web edition, as a desktop and as a phone, and works its controls.
It leaves pictures of what it saw in build/doc/seen."""
import array
import pathlib
import re
import shutil
import subprocess
import sys
import tempfile
import urllib.parse
import wave

from browser import Browser

SURVEY = '''(async () => {
  const faults = [], all = selector => [...document.querySelectorAll(selector)];
  const each = (selector, good, what) => all(selector).forEach(e => good(e) || faults.push(what + ': ' + e.outerHTML.slice(0, 150)));
  each('.answer', e => !e.open, 'an answer is not folded');
  all('.answer').forEach(e => { e.open = true; });
  await document.fonts.ready;
  each('.math', e => e.querySelector('.katex-html') && !e.querySelector('.katex-error, [style*="204, 0, 0"]'), 'formula');
  each('img', e => e.naturalWidth > 0, 'picture');
  each('.chunk pre', e => e.scrollWidth <= e.clientWidth + 1, 'code scrolls sideways');
  each('table', e => e.scrollWidth <= e.clientWidth + 1, 'a table scrolls sideways');
  each('.katex-display', e => e.scrollWidth <= e.clientWidth + 3 ||
       [...e.querySelectorAll('.base')].some(piece => piece.offsetWidth > e.clientWidth - 60), 'a formula could be broken');
  each('.movie', e => e.classList.contains('live'), 'a figure does not move');
  each('.sound', e => e.querySelector('canvas') && !e.querySelector('audio').error, 'sound');
  if (document.documentElement.scrollWidth > screenWidth) faults.push('the page is wider than the screen');
  if (all('h1').length != 1) faults.push('the page is not one chapter');
  return faults; })()'''


def links_lead_somewhere(pages):
    texts = {page: page.read_text() for page in pages}
    ids = {page: set(re.findall(r' id="([^"]*)"', text)) for page, text in texts.items()}
    for page, text in texts.items():
        for address in set(re.findall(r'<a [^>]*href="([^"]*)"', text)):
            file, _, label = urllib.parse.unquote(address).partition('#')
            target = (page.parent / file).resolve() if file else page
            assert target in ids and (not label or label in ids[target]), f'{page.name}: broken link {address}'


def every_page_is_sound(b):
    for page in PAGES:
        b.open(page.as_uri())
        faults = b.ask(f'var screenWidth = {360 if b.phone else 1280};' + SURVEY)
        assert not faults, f'{page.name}: {faults}'


def the_contents_stay_and_reach_sections(b):
    b.open(chapter('chirp'))
    b.ask('scrollTo(0, 3000)')
    if b.phone:
        assert not b.ask("side.offsetWidth")
        b.click('#menu')
        b.until('side.offsetWidth')
    look(b, 'contents')
    b.click('#side a[href$="#el-castillo"]')
    b.until("location.hash == '#el-castillo' && side.querySelector('[aria-current=location]')?.hash == location.hash")
    assert 40 < b.ask("document.getElementById('el-castillo').getBoundingClientRect().top") < 120
    assert bool(b.ask('side.offsetWidth')) != b.phone
    b.click('.turns [rel=next]')
    b.until("location.pathname.endsWith('/power.html')")


def search_finds_prose_and_code(b):
    for words, found in ('bernstein ELLIPSE', 'polygon.html'), ('rd_leja_point', 'pulse.html'), ('Nystrom', 'circle.html'):
        b.open(ENTRANCE.as_uri())
        b.click('#search')
        b.until('document.activeElement == search')
        b.call('Input.insertText', text=words)
        b.until(f'''!results.hidden && results.querySelector('a[href*="/{found}"]')''')
    look(b, 'search')
    b.click('#results a[href*="/circle.html"]')
    b.until("location.pathname.endsWith('/circle.html') && document.readyState == 'complete'")
    b.click('#search')
    b.until('document.activeElement == search')
    b.call('Input.insertText', text='<img/src=zzz>')
    b.until("results.textContent.includes('Nothing has “<img/src=zzz>”')")


def answers_unfold_and_labels_are_forwarded(b):
    b.open(chapter('tour'))
    assert not b.ask("document.querySelector('.answer pre').checkVisibility()")
    b.click('.answer summary')
    b.until("document.querySelector('.answer pre').checkVisibility()")
    b.open(chapter('corners-code'))
    b.ask("document.querySelectorAll('.chunk')[6].scrollIntoView()")
    look(b, 'code')
    b.open(ENTRANCE.as_uri() + '#eq:scan')
    b.until("location.pathname.endsWith('/point.html') && location.hash == '#eq:scan'")


def redness(canvas, x0, x1, y0, y1):
    """The mean size of red less blue, which is 0 for white and for stone, over part of a canvas."""
    return f'''(() => {{ const c = document.querySelector('{canvas}'), w = c.width, h = c.height;
      const d = c.getContext('2d').getImageData({x0} * w, {y0} * h, ({x1} - {x0}) * w, ({y1} - {y0}) * h).data;
      let sum = 0; for (let i = 0; i < d.length; i += 4) sum += Math.abs(d[i] - d[i + 2]); return 4 * sum / d.length; }})()'''


def plays_and_pauses(b, name):
    """Returns the figure's selector, and an expression for its words."""
    movie = f'[data-waves={name}]'
    picture = f"document.querySelector('{movie} canvas:not(.curve)').toDataURL()"
    b.until(f"Math.abs(document.querySelector('{movie} canvas').getBoundingClientRect().top - 100) < 60")  # the link led here
    b.ask(f'window.before = {picture}')
    b.until(f'{picture} != before')
    b.click(movie + ' button')
    b.until(f"document.querySelector('{movie} button').textContent == 'Play'")
    assert b.ask(f'(async () => {{ const a = {picture}; await new Promise(r => setTimeout(r, 150)); return a == {picture}; }})()')
    return movie, f"document.querySelector('{movie} output').value"


def the_slider_passes_the_cutoff(b):
    b.open(chapter('power') + '#fig:cutoff')
    movie, words = plays_and_pauses(b, 'cutoff')
    far_steps = redness(movie + ' canvas', 0.76, 1, 0.5, 0.8)
    b.drag(movie + ' input', (0.6, 0.5), (0.4, 0.5), (0.2, 0.5))
    b.until(f"/^ω = (1.9|2.0).*below/.test({words})")
    guided = b.ask(far_steps)
    look(b, 'cutoff')
    b.drag(movie + ' input', (0.2, 0.5), (0.6, 0.5), (0.99, 0.5))
    b.until(f"/^ω = 2.800, above/.test({words})")
    assert guided > 3 * b.ask(far_steps) > 0
    b.ask(f"document.querySelector('{movie} input').focus()")
    for _ in range(10):
        b.press('ArrowLeft', 37)
    b.until(f"/^ω = 2.550, below the cutoff of 2.5515/.test({words})")


def the_point_drags_its_mode(b):
    b.open(chapter('chirp') + '#fig:branch')
    movie, words = plays_and_pauses(b, 'branch')
    aloft = redness(movie + ' canvas:not(.curve)', 0, 1, 0.2, 0.4)
    b.drag(movie + ' .curve', (0.8, 0.25), (0.6, 0.4), (0.4, 0.58))
    b.until(f"/^κ = (0.9|1.[01]).*velocity 0.9/.test({words})")
    loosely_held = b.ask(aloft)
    look(b, 'branch')
    b.drag(movie + ' .curve', (0.4, 0.58), (0.7, 0.3), (0.99, 0.2))
    b.until(f"{words} == 'κ = 3.142, ω = 2.551, group velocity 0.000 c'")
    assert loosely_held > 10 * b.ask(aloft)


def the_film_can_be_stepped(b):
    b.open(chapter('real-footstep') + '#fig:footstep-stills')
    movie, words = plays_and_pauses(b, 'footstep-stills')
    far_end = redness(movie + ' canvas', 0.8, 1, 0, 0.8)
    b.drag(movie + ' input', (0.01, 0.5))
    b.until(f"{words}.startsWith('4.3 ms')")
    assert b.ask(far_end) < 2  # nothing has arrived
    b.drag(movie + ' input', (0.02, 0.5), (0.3, 0.5), (0.46, 0.5))
    b.until(f"/^4[0-4]/.test({words})")
    assert b.ask(far_end) > 10
    look(b, 'film')


def the_reference_is_folded(b):
    for name, shown in ('chirp', False), ('map', True):
        b.open(chapter(name))
        assert b.ask("side.querySelector('.volume details').open") == shown


def own_stairs_sound_as_the_tool_says(b):
    b.open(chapter('own-stairs'))
    assert 'ray model' in b.ask('text.textContent')
    for shares in (0.3, 0.45, 0.2), (0.95, 0.1, 0.6), (0.02, 0.97, 0.9):
        for name, share in zip(('#rise', '#run', '#steps'), shares):
            b.ask('window.voice = ownStairs.voice')
            b.drag(name, (0.5, 0.5), (share, 0.5))
            b.until('ownStairs.voice != voice')  # each change is played at once
        words = b.ask('command.textContent').split()[:7] + ['--rate', '16000', '--tol', '1e-5', '--wav', f'{scratch}/chirp.wav']
        table = subprocess.run(words, capture_output=True, text=True, check=True).stdout
        rows = [[float(x) for x in line.split()] for line in table.splitlines() if line[0] != '#']
        pitch, signal = b.ask('[[...ownStairs.stairs.pitch], [...ownStairs.voice.buffer.getChannelData(0)]]')
        worst = max(abs(pitch[round(16000 * t)] - hz) for t, hz in rows[160:-1])  # from 10 ms after the arrival
        assert worst < 1, (words, worst)
        with wave.open(words[-1]) as file:
            theirs = array.array('h', file.readframes(round(16000 * rows[3200][0])))
        ours = signal[:len(theirs)]
        overlap = sum(x * y for x, y in zip(ours, theirs)) / (sum(x * x for x in ours) * sum(y * y for y in theirs)) ** 0.5
        assert overlap > 0.98, (words, overlap)
    b.click('#stairs button')
    b.until("ownStairs.audio.state == 'running'")
    look(b, 'own-stairs')


def the_cursor_follows_each_sound(b):
    heard = set()
    for page in PAGES:
        for name in re.findall(r'data-waves="(sound-[^"]*)"', page.read_text()):
            b.open(page.as_uri())
            box = f'[data-waves={name}]'
            b.ask(f'''var player = document.querySelector('{box} audio'), canvas = document.querySelector('{box} canvas');
              var cursor = () => (canvas.getContext('2d').getImageData(0, 0, canvas.width, 1).data
                .findIndex((v, i) => i % 4 == 3 && v > 0) / 4 - 39) / (canvas.width - 48); player.playbackRate = 0.1''')
            b.until('player.duration > 0')
            assert abs(b.ask('cursor()')) < 0.01
            b.drag(box + ' canvas', (0.5, 0.5))
            b.until('player.played.length && cursor() > 0.4')
            b.ask('player.playbackRate = player.duration > 9 ? 8 : 0.5')
            b.until('cursor() > 0.55')  # further than the click put it
            b.ask('player.pause()')
            b.until('Math.abs(cursor() - player.currentTime / player.duration) < 0.01')
            heard.add(name[len('sound-'):])
            if name == 'sound-clap':
                look(b, 'sound')
    assert heard == {wav.stem for wav in pathlib.Path('audio').glob('*.wav')}


def chapter(name):
    return (ENTRANCE.parent / 'html' / (name + '.html')).as_uri()


def look(b, name):
    b.photograph(str(SEEN / f'{name}-{"phone" if b.phone else "desktop"}.png'))


# A copy is tested, so the edition must not lean on anything outside itself.
with tempfile.TemporaryDirectory() as scratch:
    built = pathlib.Path(sys.argv[1])
    SEEN = built.parent / 'doc' / 'seen'
    SEEN.mkdir(exist_ok=True)
    shutil.copytree(built.parent / 'html', scratch + '/html')
    ENTRANCE = pathlib.Path(shutil.copy(built, scratch)).resolve()
    PAGES = [ENTRANCE, *sorted((ENTRANCE.parent / 'html').glob('*.html'))]
    links_lead_somewhere(PAGES)
    browser = Browser()
    try:
        for phone in False, True:
            browser.be(phone)
            for test in (the_contents_stay_and_reach_sections, search_finds_prose_and_code,
                         answers_unfold_and_labels_are_forwarded, the_slider_passes_the_cutoff, the_point_drags_its_mode,
                         the_film_can_be_stepped, the_reference_is_folded, own_stairs_sound_as_the_tool_says,
                         the_cursor_follows_each_sound, every_page_is_sound):
                test(browser)
                assert not browser.faults, browser.faults
                print('ok      ', 'phone:' if phone else 'desktop:', test.__name__.replace('_', ' '), flush=True)
    finally:
        browser.close()
