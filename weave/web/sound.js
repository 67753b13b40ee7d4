// Gives each sound its spectrogram, with a cursor that follows the player. A click plays from there.
'use strict';
for (const box of document.querySelectorAll('.sound')) {
  const {values, x: time, y: pitch} = waves.unpack(box.dataset.waves), audio = box.querySelector('audio');
  const canvas = waves.canvas('The spectrogram of this sound'), LEFT = 40, BOTTOM = 20, EDGE = 8;
  const image = waves.image(time.count, pitch.count, waves.sequential, (i, j) => values[i * pitch.count + j]);
  const width = () => canvas.clientWidth - LEFT - EDGE;
  const ticks = (last, most) => waves.ticks(0, 0.93 * last, most);   // the rest is room for the unit

  function draw() {
    const pen = waves.pen(canvas), height = pen.h - BOTTOM - EDGE, across = t => LEFT + t / time.last * width();
    pen.drawImage(image, LEFT, EDGE, width(), height);
    for (const t of ticks(time.last, width() / 60)) pen.fillText(t, across(t), pen.h - 8);
    pen.textAlign = 'right';
    pen.fillText('s', across(time.last), pen.h - 8);
    for (const hz of ticks(pitch.last, 5)) pen.fillText(hz, LEFT - 5, EDGE + (1 - hz / pitch.last) * height);
    pen.fillText('Hz', LEFT - 5, EDGE);
    const cursor = across(Math.min(audio.currentTime, time.last));
    waves.line(pen, [[cursor, 0], [cursor, pen.h - BOTTOM]], '#d55e00', 3);
  }
  function follow() {
    draw();
    if (!audio.paused) requestAnimationFrame(follow);
  }

  audio.before(canvas);
  audio.addEventListener('play', follow);
  audio.addEventListener('timeupdate', draw);
  addEventListener('resize', draw);
  canvas.addEventListener('click', event => {
    audio.currentTime = Math.max(0, Math.min(1, (event.offsetX - LEFT) / width())) * time.last;
    audio.play();
  });
  draw();
}
