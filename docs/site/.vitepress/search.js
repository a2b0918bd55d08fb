// Local search, tuned so that an operation comes first for its own name, and for its name in another library.
// VitePress copies the functions under `miniSearch` into the page as text, so they may use nothing from around them.
import { SEARCH_TOPICS } from './search-topics.js';

const HEADING = /(<h\d id="([^"]*)"[^>]*>)(.*?)(?= <a class="header-anchor")/g;

/** In the index, a heading also has its other names: "distinct · uniq, unique", or "Install · installation". */
function render(source, env, markdown) {
  // Highlighting is most of the cost of a page, and the index needs none.
  const unhighlighted = source.replace(/^```\w+$/gm, '```');
  const html = markdown.render(unhighlighted, env).replace(/<a class="try".*?<\/a>/g, '');
  const { search, otherNames = {} } = env.frontmatter;
  if (search === false) return '';
  const page = env.relativePath.replace(/\.md$/, '');
  return html.replace(HEADING, (heading, tag, anchor, title) => {
    const names = SEARCH_TOPICS[`${page}#${anchor}`] ?? otherNames[title]?.join(', ');
    return names ? `${heading} · ${names}` : heading;
  });
}

export const search = {
  provider: 'local',
  options: {
    _render: render,
    miniSearch: {
      options: {
        fields: ['name', 'otherNames', 'title', 'titles', 'text'],
        extractField: (section, field) => {
          const isInReference = section.id.includes('/api/') && section.titles.length > 0;
          const [heading, otherNames] = section.title.split(' · ');
          return { ...section, name: isInReference ? heading : undefined, otherNames }[field];
        },
      },
      searchOptions: {
        fuzzy: 0.2,
        prefix: true,
        boost: { name: 200, otherNames: 50, title: 4, titles: 1, text: 2 },
        weights: { prefix: 0.05, fuzzy: 0.02 },
        // Of three entries with one name, the synchronous function comes first, then the async one, then the type.
        boostDocument: (id) => {
          if (id.endsWith('-type')) return 0.2;
          return id.endsWith('-async') ? 0.5 : 1;
        },
      },
    },
  },
};
