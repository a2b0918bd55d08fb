// Runs a program twice. The result comes from the built library, untouched. The picture comes from a second run, with a
// probe after each stage, so a probe can neither change the result nor slow it.
import { runInSandbox, TIME_LIMIT_SECONDS } from './sandbox.js';

const FAILURES = {
  'too slow': `Stopped after ${TIME_LIMIT_SECONDS} seconds. The program may loop or wait for ever, or have run out of memory.`,
  'not started': 'The playground could not start its worker in this browser.',
};

const NOTHING_TO_DRAW =
  'There is no picture. A pipeline is drawn when a terminal or a loop reads it, outside callbacks and before the last line ends.';

async function draw(job, output, { panels, signal }) {
  const watchedOutput = [];
  const onEntry = (entry) => watchedOutput.push(entry);
  const { picture, failure } = await runInSandbox({ ...job, isWatched: true }, { onEntry, signal });
  if (signal.aborted) return;
  if (failure === 'too slow') return panels.addRemark('This run is too long to draw. Try it on fewer items.');
  if (failure) return panels.addRemark(FAILURES[failure]);
  if (picture.isIncomplete) panels.addRemark('There are too many pipelines or stages to draw them all.');
  if (picture.traversals.length === 0) return panels.addRemark(NOTHING_TO_DRAW);

  if (JSON.stringify(watchedOutput) !== JSON.stringify(output)) {
    panels.addRemark('The picture is of a second run, whose output differed from the result.');
  }
  panels.showTraversals(picture.traversals);
}

export async function runAndShow(code, { panels, signal }) {
  const job = { code, seed: crypto.getRandomValues(new Uint32Array(1))[0] };
  const output = [];
  const onEntry = (entry) => {
    output.push(entry);
    panels.addEntry(entry);
  };
  const { failure } = await runInSandbox(job, { onEntry, signal });
  if (signal.aborted) return;
  if (failure) return panels.addEntry({ kind: 'error', text: FAILURES[failure] });
  // Without the copy, what the program's timers print later would count as a difference.
  await draw(job, [...output], { panels, signal });
}
