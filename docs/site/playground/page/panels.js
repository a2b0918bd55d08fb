// The three panels that show what a program did: its result, the picture of a run, and that run's loop.
import { element, note } from './element.js';
import { loopView } from './loop-view.js';
import { pictureView } from './picture-view.js';

function panel(title, ...content) {
  return element('section', { ariaLabel: title }, element('h2', {}, title), ...content);
}

function entryView({ kind, line, lastLine = line, text }) {
  if (kind === 'note') return note(text);
  const lines = lastLine > line ? `lines ${line}–${lastLine}` : `line ${line}`;
  const place = line && element('span', { className: 'place' }, lines);
  return element('div', { className: `entry ${kind}` }, place, element('pre', {}, text));
}

export class Panels {
  #output = element('div', { className: 'output', ariaLive: 'polite' });
  #chooser = element('select', { ariaLabel: 'Pipeline', hidden: true });
  #remarks = element('div', {});
  #picture = element('div', {});
  #loop = element('div', {});

  result = panel('Result', this.#output);
  run = panel('The run', this.#chooser, this.#remarks, this.#picture);
  loop = panel('The loop', this.#loop);

  clear() {
    this.#chooser.hidden = true;
    for (const part of [this.#output, this.#remarks, this.#picture, this.#loop]) part.replaceChildren();
  }

  addEntry(entry) {
    this.#output.append(entryView(entry));
    if (entry.isShortened) this.#output.append(note('This value is too large to show in full.'));
  }

  addRemark(text) {
    this.#remarks.append(note(text));
  }

  /** Shows the last of them, and lets the reader choose another. */
  showTraversals(traversals) {
    const option = ({ line, columns }) => {
      const stages = columns.map(({ name }) => name).join(' → ');
      return element('option', {}, line ? `line ${line}: ${stages}` : stages);
    };
    const showChosen = () => {
      const traversal = traversals[this.#chooser.selectedIndex];
      this.#picture.replaceChildren(...pictureView(traversal));
      this.#loop.replaceChildren(...loopView(traversal));
    };
    this.#chooser.replaceChildren(...traversals.map(option));
    this.#chooser.selectedIndex = traversals.length - 1;
    this.#chooser.hidden = traversals.length === 1;
    this.#chooser.onchange = showChosen;
    showChosen();
  }
}
