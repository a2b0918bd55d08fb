// Local search, tuned so that an operation comes first for its own name, and for its name in another library.
// VitePress copies the functions under `miniSearch` into the page as text, so they may use nothing from around them.

/** In the index, the heading of an operation also has its other names: "distinct · uniq, unique". */
function render(source, env, markdown) {
  // Highlighting is most of the cost of a page, and the index needs none.
  const unhighlighted = source.replace(/^```\w+$/gm, '```');
  const html = markdown.render(unhighlighted, env).replace(/<a class="try".*?<\/a>/g, '');
  const { search, otherNames = {} } = env.frontmatter;
  if (search === false) return '';
  return html.replace(/(?<=<h2[^>]*>)\w+(?= <a)/g, (name) =>
    otherNames[name]?.length > 0 ? `${name} · ${otherNames[name].join(', ')}` : name,
  );
}

export const search = {
  provider: 'local',
  options: {
    _render: render,
    miniSearch: {
      options: {
        fields: ['name', 'otherNames', 'title', 'titles', 'text'],
        extractField: (section, field) => {
          const isOperation = section.id.includes('/api/') && section.titles.length > 0;
          const [name, otherNames] = isOperation ? section.title.split(' · ') : [];
          return { ...section, name, otherNames }[field];
        },
      },
      searchOptions: {
        boost: { name: 200, otherNames: 50, title: 4, titles: 1, text: 2 },
        weights: { prefix: 0.05, fuzzy: 0.02 },
        boostDocument: (id) => (id.endsWith('-async') ? 0.5 : 1),
      },
    },
  },
};
