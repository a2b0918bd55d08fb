// The front page, which takes its example, its advice on choosing and its chart from the README.
import { codeBlocksOf, sectionOf } from './markdown.js';
import { read } from './paths.js';

const hero = {
  name: 'seqfuse',
  text: 'Lazy pipelines that fuse into one loop',
  tagline: 'Filter, group, sort and total your data in one typed chain, over arrays, generators, streams or files.',
  actions: [
    { theme: 'brand', text: 'Get started', link: '/start' },
    { theme: 'alt', text: 'Playground', link: '/playground' },
    { theme: 'alt', text: 'Reference', link: '/api' },
  ],
};

const features = [
  {
    title: 'Reads only what it needs',
    details: 'Nothing runs until you ask for a result. Reading stops once the answer is known.',
    link: '/guide#laziness',
  },
  {
    title: 'Becomes one loop',
    details: 'Stages fuse at run time, or in your bundler, with no arrays in between.',
    link: '/performance',
  },
  {
    title: 'Streams and files',
    details: 'The same operations, with concurrency, timeouts, and sorting beyond memory.',
    link: '/streams',
  },
  {
    title: 'Easy to move to',
    details: 'Look up the name that you know from lodash, Remeda or es-toolkit, and what differs.',
    link: '/coming-from',
  },
];

export function readmeExample() {
  return codeBlocksOf(read('README.md')).find(({ language }) => language === 'ts').code;
}

export function homePage() {
  const fromReadme = (title) => `## ${title}\n${sectionOf(read('README.md'), title)}`;
  const example = `## A first pipeline\n\n\`\`\`ts\n${readmeExample()}\`\`\`\n`;
  return {
    source: 'README.md',
    route: 'index',
    frontmatter: { layout: 'home', search: false, hero, features },
    text: [example, fromReadme('When to use it'), fromReadme('Speed')].join('\n'),
  };
}
