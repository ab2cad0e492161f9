import { useSettings } from '../settings/settings.ts';
import { useConsoleView } from './view.ts';

const PITCH_HZ = 880;
const LOUDNESS = 0.15;
const RING_SECONDS = 0.12;
/** A few rings in a row are heard one by one, but a flood of them ends soon after its program does. */
const LONGEST_QUEUE_SECONDS = 0.5;

let audio: AudioContext | undefined;
let quietAt = 0;

function wake(): AudioContext | undefined {
  if (!useSettings.getState().bell) return undefined;
  audio ??= new AudioContext();
  if (audio.state !== 'running') void audio.resume();
  return audio;
}

function ring(): void {
  const audio = wake();
  if (!audio || quietAt - audio.currentTime > LONGEST_QUEUE_SECONDS) return;
  const start = Math.max(audio.currentTime, quietAt);
  quietAt = start + RING_SECONDS;
  const tone = audio.createOscillator();
  const volume = audio.createGain();
  tone.frequency.value = PITCH_HZ;
  volume.gain.setValueAtTime(LOUDNESS, start).exponentialRampToValueAtTime(LOUDNESS / 100, quietAt);
  tone.connect(volume).connect(audio.destination);
  tone.start(start);
  tone.stop(quietAt);
}

/** Sounds the console's bell whenever the setting asks for that. */
export function startBell(): void {
  useConsoleView.subscribe((now, before) => now.bells !== before.bells && ring());
  // Safari lets sound begin only during a key press or a tap.
  for (const type of ['keydown', 'click']) addEventListener(type, wake, { capture: true });
}
