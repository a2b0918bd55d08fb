// Builds the documentation site, and reads it in Chromium. `--no-build` uses the last build.
import { after } from 'node:test';
import { run } from '../consumer.js';
import { testExamples } from './examples.js';
import { testPages } from './pages.js';
import { testPlayground } from './playground.js';
import { BASE, SITE, startSession } from './session.js';

process.env.SITE_BASE = BASE;
if (!process.argv.includes('--no-build')) run('npm', ['run', 'build'], SITE);

const session = await startSession();
after(session.close);
testPages(session);
testPlayground(session);
testExamples(session);
