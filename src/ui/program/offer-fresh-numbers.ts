import { beforeSend, onMachineEvent } from '../machine/client.ts';
import { useMachine } from '../machine/store.ts';
import { notify } from '../notices/notices.ts';
import { currentSession } from '../session/session.ts';
import { changeSettings, useSettings } from '../settings/settings.ts';
import { isUnseeded } from './random-numbers.ts';
import { runProgram } from './run-program.ts';
import { typedLines } from './sync.ts';
import { currentModel } from '../machine/model.ts';

const GOES_ON = /^\s*(CONT|GO)/i;

function runAfresh(): void {
  changeSettings({ freshRandom: true });
  void runProgram();
}

/** Offers the setting, once in a visit, when a program that will repeat its random numbers is run a second time. */
export function offerFreshNumbers(): void {
  // A link's program starts ahead of this part of the page.
  let lastRun = currentSession().run ? useMachine.getState().listing : undefined;
  let isReplaced = false;
  let isResuming = false;

  function noteRun(): void {
    const { listing } = useMachine.getState();
    const isAgain = lastRun !== undefined && (listing === lastRun || (!isReplaced && isUnseeded(lastRun)));
    lastRun = listing;
    isReplaced = false;
    if (!isAgain || useSettings.getState().freshRandom || !isUnseeded(listing)) return;
    // Where RUN does not start the numbers again, a second run has other numbers already.
    if (!currentModel().dialect.control.clearRestartsRandom) return;
    stopListening();
    notify({
      text: 'This program has no RANDOMIZE, so it gets the same random numbers on every run.',
      action: { label: 'Use fresh numbers', run: runAfresh },
    });
  }

  beforeSend(({ method }) => {
    if (method === 'resume' || method === 'press' || method === 'command') isResuming = method === 'resume';
  });
  const stopListening = onMachineEvent(({ type }) => {
    if (type === 'programReplaced') isReplaced = true;
    // The listing of a program that was loaded and run in one go reaches the store just after its events.
    if (type === 'programStarted' && !isResuming && !GOES_ON.test(typedLines.latest)) queueMicrotask(noteRun);
  });
}
