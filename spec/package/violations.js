// Counts a page's violations of its Content-Security-Policy, which must forbid images.
const { document } = globalThis;

const reported = [];
document.addEventListener('securitypolicyviolation', (event) => reported.push(event.effectiveDirective));

/** Reports arrive in order, so once that of a forbidden image is in, all earlier ones are. */
export function violationsSoFar() {
  return new Promise((resolve) => {
    document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
      if (effectiveDirective === 'img-src') resolve(reported.filter((directive) => directive !== 'img-src').length);
    });
    document.createElement('img').src = '/forbidden.png';
  });
}
