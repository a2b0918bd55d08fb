// The list from which the reader picks an example, or code that they typed earlier.
import { allDrafts } from './drafts.js';
import { element } from './element.js';

const LABEL_LENGTH = 30;

/** Drafts that began as the same example start alike, so the time tells them apart. */
function labelOf({ code, editedAt }) {
  const time = new Date(editedAt).toLocaleString([], { dateStyle: 'short', timeStyle: 'short' });
  return `${time}: ${code.trim().split('\n')[0].slice(0, LABEL_LENGTH)}`;
}

export function createChooser({ examples, onExample, onDraft }) {
  const draftOptions = element('optgroup', { label: 'Your code' });
  const node = element(
    'select',
    { ariaLabel: 'Example', onchange: openChosen },
    element('option', { value: '', hidden: true }, 'Other code'),
    element('optgroup', { label: 'Examples' }, ...examples.map(({ title }) => element('option', {}, title))),
    draftOptions,
  );

  function openChosen() {
    const draft = allDrafts().find(({ id }) => id === node.value);
    const example = examples.find(({ title }) => title === node.value);
    if (draft) onDraft(draft);
    else if (example) onExample(example);
  }

  return {
    node,
    /** `value` is an example's title or a draft's id. Anything else shows as "Other code". */
    select(value) {
      const drafts = allDrafts();
      draftOptions.replaceChildren(...drafts.map((draft) => element('option', { value: draft.id }, labelOf(draft))));
      draftOptions.hidden = drafts.length === 0;
      node.value = value;
      if (node.selectedIndex < 0) node.value = '';
    },
  };
}
