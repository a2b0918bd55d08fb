/** Makes an element. A string among `children` becomes text, and is never read as HTML. */
export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter(Boolean));
  return node;
}

export const note = (text) => element('p', { className: 'note' }, text);
