// The page "Get started", which is the README.
import { read } from './paths.js';
import { repositoryAddress } from './repository.js';

const SOURCE = 'README.md';

/** A reader of the README is in the repository already. A reader of the site needs the way there. */
export function startPage(env = process.env) {
  const repository = repositoryAddress(env);
  const text = read(SOURCE).replace(/^# .*/, '# Get started');
  const withRepository = (heading) => `${heading}\nThe repository is at <${repository}>.\n`;
  return { source: SOURCE, route: 'start', text: repository ? text.replace(/^## Install\n/m, withRepository) : text };
}
