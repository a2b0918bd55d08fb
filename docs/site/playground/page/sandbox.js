// Runs a program in a worker, inside a frame that has no origin. The worker keeps it off the page's thread. The frame keeps
// it from the site's storage, and the frame's policy, which the worker inherits, keeps it from the network.
import workerText from 'virtual:worker-text';
import { element } from './element.js';

export const TIME_LIMIT_SECONDS = 5;
const STARTING_LIMIT_SECONDS = 30;

/** A `data:` address holds its own answer, so an example can fetch one without the network. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:; connect-src data:";

const FRAME = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<script>
  let worker;
  onmessage = ({ data, ports }) => {
    worker = new Worker(URL.createObjectURL(new Blob([data.workerText], { type: 'text/javascript' })));
    worker.postMessage(data.job, ports);
  };
</script>`;

/**
 * Calls `onEntry` with each line of output. Resolves with the `picture` when the program has reached its end, or with a
 * `failure`: 'too slow', 'not started' or 'stopped'. The program's timers go on until the time limit, or until `signal` fires.
 */
export function runInSandbox(job, { onEntry, signal }) {
  const frame = element('iframe', { style: 'display: none', sandbox: 'allow-scripts', srcdoc: FRAME });
  const { port1: port, port2: workerPort } = new MessageChannel();

  return new Promise((resolve) => {
    let timer;
    const close = (failure) => {
      clearTimeout(timer);
      port.close();
      // This ends the frame's worker too.
      frame.remove();
      resolve({ failure });
    };
    const closeAfter = (seconds, failure) => {
      clearTimeout(timer);
      timer = setTimeout(close, seconds * 1000, failure);
    };

    const onOutput = ({ data }) => {
      if (data.isDone) resolve({ picture: data.picture });
      else onEntry(data.entry);
    };
    // The first message says that the program is about to start.
    port.onmessage = () => {
      closeAfter(TIME_LIMIT_SECONDS, 'too slow');
      port.onmessage = onOutput;
    };
    signal.addEventListener('abort', () => close('stopped'));
    frame.onload = () => frame.contentWindow.postMessage({ workerText, job }, '*', [workerPort]);
    closeAfter(STARTING_LIMIT_SECONDS, 'not started');
    document.body.append(frame);
  });
}
