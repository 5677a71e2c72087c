import { button, h } from '../page/dom.js';

/** Most runs are over before the eye can follow, so a replay takes this long whatever the run did. */
const REPLAY_MS = 8000;
const FRAME_MS = 50;
const POSITIONS = 200;

/** A button and a slider that choose a moment of a finished run, as a share of its length. */
export function replayControls(show: (share: number) => void): HTMLElement {
  const attributes = {
    type: 'range',
    max: String(POSITIONS),
    value: String(POSITIONS),
    'aria-label': 'Moment',
  };
  const slider = h('input', attributes);
  let playing: number | undefined;
  const pause = (): void => {
    clearInterval(playing);
    playing = undefined;
    toggle.textContent = 'Replay slowly';
  };
  const play = (): void => {
    const start = performance.now() - ((slider.valueAsNumber % POSITIONS) / POSITIONS) * REPLAY_MS;
    toggle.textContent = 'Pause';
    playing = window.setInterval(() => {
      const share = Math.min(1, (performance.now() - start) / REPLAY_MS);
      slider.valueAsNumber = Math.round(share * POSITIONS);
      show(share);
      if (share === 1 || !slider.isConnected) pause();
    }, FRAME_MS);
  };
  const toggle = button('Replay slowly', () => (playing === undefined ? play() : pause()));
  slider.addEventListener('input', () => {
    pause();
    show(slider.valueAsNumber / POSITIONS);
  });
  return h('div', { class: 'replay' }, toggle, slider);
}
