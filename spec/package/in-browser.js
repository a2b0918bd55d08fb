// The smoke suite for a page. Its result is left in `globalThis.outcome`.
import * as library from './node_modules/seqfuse/dist/esm/index.js';
import * as asyncLibrary from './node_modules/seqfuse/dist/esm/async/index.js';
import { checkOtherRealm, smoke } from './smoke.js';
import { violationsSoFar } from './violations.js';

const { document, location } = globalThis;

async function runSuite() {
  if (location.search === '?compile-false') library.configure({ compile: false });
  const tier = await smoke(library, asyncLibrary);
  if (location.pathname === '/open') {
    const frame = document.body.appendChild(document.createElement('iframe'));
    checkOtherRealm(library, frame.contentWindow.eval);
  }
  return { tier, violations: await violationsSoFar() };
}

globalThis.outcome = runSuite();
