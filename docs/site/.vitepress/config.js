import { readFileSync, rmSync } from 'node:fs';
import { defineConfig } from 'vitepress';
import { anchorOf } from '../../../tools/anchors.js';
import { writePages } from '../manual/pages.js';
import { PAGES_FOLDER, read } from '../manual/paths.js';
import { referenceGroups } from '../manual/reference.js';
import { repositoryAddress } from '../manual/repository.js';
import { readableComments, renderForAnyWidth } from './rendering.js';
import { search } from './search.js';
import { watchManual } from './watch-manual.js';
import { workerText } from './worker-text.js';

rmSync(PAGES_FOLDER, { recursive: true, force: true });
writePages();

const { description, version } = JSON.parse(read('package.json'));
const icon = readFileSync(new URL('theme/icon.svg', import.meta.url), 'utf8');
const iconAddress = `data:image/svg+xml,${encodeURIComponent(icon)}`;

const group = (text, pages) => ({
  text,
  items: Object.entries(pages).map(([link, text]) => ({ text, link: `/${link}` })),
});

const sidebar = [
  group('Learn', { start: 'Get started', guide: 'Guide', recipes: 'Recipes' }),
  group('Use', {
    applications: 'Application code',
    streams: 'Async and streams',
    files: 'Files',
    scripts: 'Scripts',
    plugin: 'Bundler plugin',
  }),
  group('Compare', {
    performance: 'Performance',
    'coming-from': 'From other libraries',
    'from-boost': 'From Boost.Range',
  }),
  group('Reference', {
    api: 'Overview',
    ...Object.fromEntries(referenceGroups().map(({ route, title }) => [route, title])),
    'api/types': 'Types',
  }),
  group('Project', { architecture: 'Architecture', benchmark: 'Benchmark', contributing: 'Contributing' }),
];

const repository = repositoryAddress();

export default defineConfig({
  title: 'seqfuse',
  description,
  base: `/${process.env.SITE_BASE ?? ''}/`.replace(/\/+/g, '/'),
  srcDir: PAGES_FOLDER,
  outDir: 'out/html',
  cacheDir: 'out/cache',
  head: [['link', { rel: 'icon', href: iconAddress }]],
  markdown: {
    anchor: { slugify: anchorOf },
    attrs: { disable: true },
    config: renderForAnyWidth,
    codeTransformers: [readableComments],
  },
  vite: { plugins: [watchManual, workerText], build: { chunkSizeWarningLimit: 2000 } },
  themeConfig: {
    logo: { src: iconAddress, alt: '' },
    nav: [
      { text: 'Guide', link: '/guide' },
      { text: 'Reference', link: '/api', activeMatch: '^/api' },
      { text: 'Playground', link: '/playground' },
      ...(repository ? [{ text: 'Repository', link: repository }] : []),
    ],
    sidebar,
    search,
    outline: [2, 3],
    footer: { message: `Version ${version}. MIT licence.` },
  },
});
