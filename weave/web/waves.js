// What the moving figures share: their data, colours, axes, controls and clock.
'use strict';
const waves = {
  data: {},   // filled by the files in data/, which weave/web/pack writes

  // A list first:last:count, as the tools take it.
  axis(text) {
    const [first, last, count] = text.split(':').map(Number);
    return {first, last, count, step: (last - first) / (count - 1), at: i => first + (last - first) * i / (count - 1)};
  },

  // Each value is two digits of base 64, and lies in [-1, 1]. Two dots are a point in the solid.
  unpack(name) {
    const digits = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/', worth = new Array(128).fill(NaN);
    [...digits].forEach((digit, i) => { worth[digit.charCodeAt(0)] = i; });
    const {packed, grid, ...rest} = waves.data[name], values = new Float32Array(packed.length / 2);
    for (let i = 0; i < values.length; i++)
      values[i] = (64 * worth[packed.charCodeAt(2 * i)] + worth[packed.charCodeAt(2 * i + 1)]) / 2047 - 1;
    const [x, y] = grid.split(',').map(waves.axis);
    return {values, x, y, ...rest};
  },

  // The book's two colour maps, each as 256 colours from -1 to 1.
  palette(...stops) {
    const part = (colour, k) => parseInt(colour.substr(2 * k, 2), 16);
    return Array.from({length: 256}, (_, i) => {
      const place = i / 255 * (stops.length - 1), low = Math.min(Math.floor(place), stops.length - 2);
      return [0, 1, 2].map(k => part(stops[low], k) + (place - low) * (part(stops[low + 1], k) - part(stops[low], k)));
    });
  },

  // A small canvas with a pixel for each value(i, j), with j upward. The solid takes the colour above it.
  image(columns, rows, palette, value) {
    const small = Object.assign(document.createElement('canvas'), {width: columns, height: rows});
    const pixels = new ImageData(columns, rows);
    pixels.data.fill(255);
    for (let i = 0; i < columns; i++)
      for (let j = rows - 1, v = 0; j >= 0; j--) {
        const here = value(i, j), at = 4 * ((rows - 1 - j) * columns + i);
        if (!Number.isNaN(here)) v = Math.max(-1, Math.min(1, here));
        const colour = palette[Math.round(127.5 * (v + 1))];
        for (let k = 0; k < 3; k++) pixels.data[at + k] = colour[k];
      }
    small.getContext('2d').putImageData(pixels, 0, 0);
    return small;
  },

  // Clears a canvas, and returns a pen that measures in the page's pixels.
  pen(canvas) {
    const w = canvas.clientWidth, h = canvas.clientHeight, pen = canvas.getContext('2d');
    canvas.width = Math.round(w * devicePixelRatio);
    canvas.height = Math.round(h * devicePixelRatio);
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.font = '13px system-ui, sans-serif';
    return Object.assign(pen, {w, h, textAlign: 'center', textBaseline: 'middle', imageSmoothingQuality: 'high'});
  },
  line(pen, points, colour, width = 1) {
    pen.beginPath();
    for (const [x, y] of points) pen.lineTo(x, y);
    Object.assign(pen, {strokeStyle: colour, lineWidth: width}).stroke();
  },
  dot(pen, x, y, radius, colour) {
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    Object.assign(pen, {fillStyle: colour}).fill();
  },

  // Round numbers from first to last, of which there are at most about `most`.
  ticks(first, last, most) {
    const least = (last - first) / most, unit = 10 ** Math.floor(Math.log10(least));
    const step = [1, 2, 5, 10].map(k => k * unit).find(s => s >= least), low = Math.ceil(first / step);
    return Array.from({length: Math.floor(last / step) - low + 1}, (_, k) => Number(((low + k) * step).toPrecision(3)));
  },

  // Draws two axes, each given as [first, last, name]. Returns the pen, and where points fall.
  margins: {left: 48, right: 10, top: 8, bottom: 38},
  axes(canvas, [x0, x1, xName], [y0, y1, yName]) {
    const pen = waves.pen(canvas), {left, right, top, bottom} = waves.margins, w = pen.w - left - right, h = pen.h - top - bottom;
    const place = (x, y) => [left + (x - x0) / (x1 - x0) * w, top + (y1 - y) / (y1 - y0) * h];
    waves.line(pen, [place(x0, y1), place(x0, y0), place(x1, y0)], '#000');
    for (const x of waves.ticks(x0, x1, w / 45)) pen.fillText(x, place(x, y0)[0], top + h + 11);
    for (const y of waves.ticks(y0, y1, h / 22)) pen.fillText(y, left - 15, place(x0, y)[1]);
    pen.fillText(xName, left + w / 2, pen.h - 9);
    pen.save();
    pen.rotate(-Math.PI / 2);
    pen.fillText(yName, -top - h / 2, 8);
    pen.restore();
    return {pen, place};
  },

  // Draws value(i, j) on the grid x by y, over the paper's staircase. Returns the pen, and where points fall.
  field(canvas, x, y, value) {
    const lowest = y.first - 0.2, {left, right, top, bottom} = waves.margins;
    const scale = (canvas.clientWidth - left - right) / (x.last - x.first);
    canvas.style.height = `${(y.last - lowest) * scale + top + bottom}px`;
    const {pen, place} = waves.axes(canvas, [x.first, x.last, 'periods along the slope'], [lowest, y.last, 'height']);
    pen.beginPath();
    pen.rect(left, top, pen.w - left - right, pen.h - top - bottom);
    pen.clip();
    pen.drawImage(waves.image(x.count, y.count, waves.diverging, value), ...place(x.first - x.step / 2, y.last + y.step / 2),
                  x.count * x.step * scale, y.count * y.step * scale);
    const surface = [];
    for (let k = Math.floor(2 * x.first) - 1; k <= 2 * x.last + 2; k++) surface.push(place(k / 2, k % 2 ? -0.5 : 0));
    waves.line(pen, [[-99, pen.h + 9], ...surface, [pen.w + 99, pen.h + 9]], '#000', 2);
    Object.assign(pen, {fillStyle: '#c8c8c8'}).fill();
    return {pen, place};
  },

  // Replaces a figure's still by `view`, with a button, a slider and a line of text. Calls
  // draw(seconds) while the figure plays and is in sight, and draw(0) whenever else it must.
  animate(name, view, {label, count, start}, draw) {
    const movie = document.querySelector(`.movie[data-waves="${name}"]`), controls = document.createElement('div');
    controls.className = 'controls';
    controls.innerHTML = '<button></button><input type="range" min="0"><output></output>';
    const [button, slider, output] = controls.children;
    Object.assign(slider, {max: count - 1, value: start}).setAttribute('aria-label', label);
    movie.querySelector('img').after(view, controls);
    movie.classList.add('live');
    let playing = false, seen = false, before = 0, request = 0;
    const show = (seconds = 0) => {
      const text = draw(seconds, slider);
      if (output.value !== text) slider.setAttribute('aria-valuetext', output.value = text);
    };
    const tick = now => {
      if (!playing || !seen) return;
      show(Math.max(0, Math.min(0.1, (now - before) / 1000)));
      before = now;
      request = requestAnimationFrame(tick);
    };
    const play = on => {
      playing = on;
      button.textContent = on ? 'Pause' : 'Play';
      cancelAnimationFrame(request);
      request = requestAnimationFrame(tick);
    };
    button.addEventListener('click', () => play(!playing));
    slider.addEventListener('input', () => show());
    addEventListener('resize', () => show());
    new IntersectionObserver(entries => { seen = entries.at(-1).isIntersecting; play(playing); }).observe(view);
    play(!matchMedia('(prefers-reduced-motion: reduce)').matches);
    show();
    return {slider, show, play};
  },
  canvas(label, className = '') {
    const canvas = Object.assign(document.createElement('canvas'), {className});
    canvas.setAttribute('role', 'img');
    canvas.setAttribute('aria-label', label);
    return canvas;
  },
};
waves.diverging = waves.palette('053061', '2F79B5', 'A7D0E4', 'FFFFFF', 'F7B799', 'C13639', '67001F');
waves.sequential = waves.palette('FFFFE5', 'C7E9B4', '41B6C4', '225EA8', '081D58');
