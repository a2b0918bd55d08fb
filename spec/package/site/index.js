// Builds the documentation site, and reads it in Chromium. `--no-build` uses the last build.
import { after } from 'node:test';
import { run } from '../consumer.js';
import { testDrafts } from './drafts.js';
import { testExamples } from './examples.js';
import { testLayout } from './layout.js';
import { testPages } from './pages.js';
import { testPictures } from './pictures.js';
import { testPlayground } from './playground.js';
import { testSearch } from './search.js';
import { BASE, REPOSITORY, SITE, startSession } from './session.js';

Object.assign(process.env, { SITE_BASE: BASE, ...REPOSITORY });
if (!process.argv.includes('--no-build')) run('npm', ['run', 'build'], SITE);

const session = await startSession();
after(session.close);
testPages(session);
testSearch(session);
testLayout(session);
testPlayground(session);
testPictures(session);
testDrafts(session);
testExamples(session);
