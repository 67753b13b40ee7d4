// The film of a footstep, which can be stopped and stepped through.
'use strict';
(() => {
  const {values, x, y, times, milliseconds} = waves.unpack('footstep-stills'), time = waves.axis(times);
  const canvas = waves.canvas('A footstep spreads along the staircase'), FRAMES_A_SECOND = 10;
  let owed = 0;   // the part of a frame that has passed
  const {slider, play} = waves.animate('footstep-stills', canvas, {label: 'Time', count: time.count, start: 24},
    (seconds, control) => {
      owed += FRAMES_A_SECOND * seconds;
      const n = (Number(control.value) + Math.floor(owed)) % time.count;
      owed %= 1;
      control.value = n;
      const {pen, place} = waves.field(canvas, x, y, (i, j) => values[(n * y.count + j) * x.count + i]);
      const now = `${(time.at(n) * milliseconds).toFixed(1)} ms`;
      Object.assign(pen, {fillStyle: '#000', textAlign: 'left', textBaseline: 'top'}).fillText(now, ...place(x.first + 0.5, y.last));
      return now + ' after the footstep';
    });
  for (const type of ['pointerdown', 'keydown']) slider.addEventListener(type, () => play(false));
})();
