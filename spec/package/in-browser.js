// The smoke suite for a page. Its result is left in `globalThis.outcome`.
import * as library from './node_modules/seqfuse/dist/esm/index.js';
import * as asyncLibrary from './node_modules/seqfuse/dist/esm/async/index.js';
import { checkOtherRealm, smoke } from './smoke.js';

const { document, location } = globalThis;

/** Reports arrive in order, so once that of a forbidden image is in, all earlier ones are. */
function violationsSoFar(reported) {
  return new Promise((resolve) => {
    document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
      if (effectiveDirective === 'img-src') resolve(reported.filter((directive) => directive !== 'img-src').length);
    });
    document.createElement('img').src = '/forbidden.png';
  });
}

async function runSuite() {
  const reported = [];
  document.addEventListener('securitypolicyviolation', (event) => reported.push(event.effectiveDirective));
  if (location.search === '?compile-off') library.configure({ compile: false });
  const tier = await smoke(library, asyncLibrary);
  if (location.pathname === '/open') {
    const frame = document.body.appendChild(document.createElement('iframe'));
    checkOtherRealm(library, frame.contentWindow.eval);
  }
  return { tier, violations: await violationsSoFar(reported) };
}

globalThis.outcome = runSuite();
