// The dispersion curve and the chirp of any staircase, by the ray model, from a table of slopes.
'use strict';
const ownStairs = (() => {
  const {slopes, kappas, rows} = waves.data.slopes, C = 343, RATE = 16000, SECONDS = 1.5;
  const form = document.getElementById('stairs'), [rise, run, steps] = form.querySelectorAll('input');
  const curve = waves.canvas('The dispersion curve'), glide = waves.canvas('The pitch against time');
  form.querySelector('.pair').append(curve, glide);
  const mix = (a, b, share) => a + share * (b - a);

  // The modes of period 1, from kappa = 0 to pi. Each row of the table is a decay and a group velocity.
  function branch(degrees) {
    const k = Math.max(1, slopes.findIndex(s => s >= degrees - 1e-9)), share = (degrees - slopes[k - 1]) / (slopes[k] - slopes[k - 1]);
    const modes = kappas.map((kappa, j) => {
      const [decay, v] = [0, 1].map(c => mix(rows[k - 1][j][c], rows[k][j][c], share));
      return {kappa, decay, v, omega: Math.sqrt(kappa * kappa - decay * decay)};
    });
    modes.unshift({kappa: 0, decay: 0, v: 1, omega: 0});
    modes.forEach((mode, j) => {
      const a = modes[Math.max(j - 1, 0)], b = modes[Math.min(j + 1, modes.length - 1)];
      mode.bend = (a.v - b.v) / (b.kappa - a.kappa);   // -dv/dkappa
    });
    return modes;
  }

  // At the time t we hear the mode with v = X / t, as loud as stationary phase says.
  function compute() {
    const a = rise.value / 1000, b = run.value / 1000, period = Math.hypot(a, b), X = Number(steps.value);
    const modes = branch(Math.atan2(Math.min(a, b), Math.max(a, b)) * 180 / Math.PI), dt = C / period / RATE;
    const hertz = omega => C * omega / (2 * Math.PI * period);
    const signal = new Float32Array(RATE * SECONDS), pitch = new Float32Array(signal.length);
    for (let i = Math.floor(X / dt) + 1, j = 1, phase = 0, before = 0; i < signal.length; i++) {
      const t = i * dt;
      while (j < modes.length - 1 && modes[j].v > X / t) j++;
      const share = (modes[j - 1].v - X / t) / (modes[j - 1].v - modes[j].v);
      const [omega, decay, bend] = ['omega', 'decay', 'bend'].map(key => mix(modes[j - 1][key], modes[j][key], share));
      phase += (before + omega) / 2 * Math.min(dt, t - X);
      before = omega;
      signal[i] = decay / omega * Math.sqrt(2 * Math.PI / (t * bend)) * Math.cos(phase - Math.PI / 4) * -Math.expm1(-phase * phase / 4);
      pitch[i] = hertz(omega);
    }
    return {a, b, period, modes, hertz, signal, pitch, arrival: X * period / C, cutoff: hertz(modes.at(-1).omega)};
  }

  function draw(stairs) {
    const top = stairs.hertz(Math.PI), edge = Math.PI / stairs.period;
    let plot = waves.axes(curve, [0, edge, 'wavenumber (rad/m)'], [0, top, 'pitch (Hz)']);
    waves.line(plot.pen, [plot.place(0, 0), plot.place(edge, top)], '#888');
    plot.pen.fillText('light line', ...plot.place(0.3 * edge, 0.5 * top));
    waves.line(plot.pen, stairs.modes.map(m => plot.place(m.kappa / stairs.period, stairs.hertz(m.omega))), '#0072b2', 3);
    plot = waves.axes(glide, [0, SECONDS, 'time (s)'], [0, top, 'pitch (Hz)']);
    waves.line(plot.pen, [plot.place(0, stairs.cutoff), plot.place(SECONDS, stairs.cutoff)], '#888');
    waves.line(plot.pen, Array.from(stairs.pitch, (hz, i) => plot.place(i / RATE, hz)).filter((_, i) => i % 16 === 0), '#d55e00', 3);
  }

  const state = {};
  function update() {
    const stairs = state.stairs = compute();
    for (const input of [rise, run, steps]) input.nextElementSibling.textContent = input.value + (input === steps ? '' : ' mm');
    form.querySelector('output').value =
      `The chirp arrives after ${stairs.arrival.toFixed(3)} s, and rises to ${stairs.cutoff.toFixed(0)} Hz.`;
    document.getElementById('command').textContent =
      `raindrop-chirp --rise ${stairs.a} --run ${stairs.b} --steps ${steps.value} --wav mine.wav -o mine.dat`;
    draw(stairs);
  }

  // The loudest sample is at half of full scale, and the last tenth of a second fades out.
  function listen() {
    const audio = state.audio ??= new AudioContext(), {signal} = state.stairs;
    const peak = signal.reduce((most, s) => Math.max(most, Math.abs(s)), 0), buffer = audio.createBuffer(1, signal.length, RATE);
    buffer.copyToChannel(signal.map((s, i) => s / (2 * peak) * Math.min(1, 10 * (signal.length - i) / RATE)), 0);
    state.voice?.stop();
    state.voice = new AudioBufferSourceNode(audio, {buffer});
    state.voice.connect(audio.destination);
    state.voice.start();
  }

  form.addEventListener('input', update);
  form.addEventListener('change', listen);
  form.querySelector('button').addEventListener('click', listen);
  addEventListener('resize', () => draw(state.stairs));
  update();
  return state;
})();
