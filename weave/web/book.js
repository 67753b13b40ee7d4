// What every page does: typeset the formulas, work the contents, and show where the reader is.
'use strict';
(() => {
  // A line of formulas may break between them, as it may after a relation or an operator.
  for (const e of document.querySelectorAll('.math'))
    katex.render(e.textContent.replace(/\\q?quad\b/g, '$&\\allowbreak '), e, {displayMode: e.classList.contains('display'), throwOnError: false});

  const side = document.getElementById('side'), menu = document.getElementById('menu');
  const showChapter = () => {
    const here = side.querySelector('[aria-current=page]');
    if (here) side.scrollTop = here.offsetTop - side.clientHeight / 4;
  };
  const setOpen = open => {
    side.classList.toggle('open', open);
    menu.setAttribute('aria-expanded', open);
    if (open) showChapter();
  };
  menu.setAttribute('role', 'button');
  setOpen(false);
  showChapter();
  addEventListener('click', event => {
    if (event.target === menu) {
      event.preventDefault();
      setOpen(!side.classList.contains('open'));
    } else if (event.target.closest('a') || !side.contains(event.target)) setOpen(false);
  });
  addEventListener('keydown', event => { if (event.key === 'Escape') setOpen(false); });

  // The section being read is the last whose heading has passed the top third of the window.
  const headings = [...document.querySelectorAll('main h2[id]')];
  const links = [...side.querySelectorAll('summary:has([aria-current=page]) + ul a')];
  const markSection = () => {
    const id = headings.filter(h => h.getBoundingClientRect().top < innerHeight / 3).pop()?.id;
    for (const a of links) {
      if (decodeURIComponent(a.hash) === '#' + id) a.setAttribute('aria-current', 'location');
      else a.removeAttribute('aria-current');
    }
  };
  addEventListener('scroll', markSection, {passive: true});

  // Formulas and pictures move the text as they appear, and the target may be in a folded answer.
  const showTarget = () => {
    const target = document.querySelector(':target');
    target?.closest('details')?.setAttribute('open', '');
    target?.scrollIntoView();
    markSection();
  };
  addEventListener('hashchange', showTarget);
  addEventListener('load', () => {
    if (performance.getEntriesByType('navigation')[0]?.type === 'navigate') showTarget();
  });
})();
