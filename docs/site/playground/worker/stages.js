// What the watcher remembers of each stage that a program builds. A stage has a `name`, its `input`, the `length` of its
// pipeline, and a `plain` twin that is there to be explained. `copy()` builds its pipeline anew, with a probe after each stage.
//
// A probe is `{ sequence, stage, inputs, onItem }`. Each reading makes its own copy, and each use of a stage within that gets
// its own probe. So the items of `a.zip(a)`, or those that a callback reads from `a`, are never counted together.
import { sizeOf, withProbe } from './probes.js';

function probeOn(sequence, stage, inputs) {
  const probe = { stage, inputs };
  probe.sequence = withProbe(sequence, (item) => void probe.onItem?.(item));
  return probe;
}

/** `source` is what the program passed to `seq`, if anything. */
export function sourceStage({ name, sequence, source }) {
  const stage = { name, plain: sequence, length: 1, size: () => sizeOf(source, sequence) };
  stage.copy = () => probeOn(sequence, stage, []);
  return stage;
}

/** `build` makes the stage's sequence, and gives it with the probes that it reads. */
export function rebuiltStage(facts, build) {
  const stage = { ...facts };
  stage.copy = () => {
    const { sequence, inputs } = build();
    return probeOn(sequence, stage, inputs);
  };
  return stage;
}

/** `cached` and a step of the user's own keep state between readings. So all copies share one `sequence`, which reads `feed`. */
export function sharedStage(facts, sequence, feed) {
  return rebuiltStage(facts, () => ({ sequence, inputs: [feed] }));
}

/** The same stage after `wrap`, which is `seq` or `asyncSeq`. */
export function wrappedStage(stage, wrap) {
  function copy() {
    const probe = stage.copy();
    probe.sequence = wrap(probe.sequence);
    return probe;
  }
  return { ...stage, copy };
}
