// The playground's page: the editor, its buttons, and the address that holds the code.
import { codeIn, hasCode, hashOf } from '../address.js';
import { createEditor } from './editor.js';
import { element } from './element.js';
import { Panels } from './panels.js';
import { runAndShow } from './run.js';

/** Browsers limit how often a page may change its address. */
const SAVING_DELAY_MS = 400;

/** Fills `root`, and returns a function that ends all that the playground has started. */
export function openPlayground(root, { examples, completions }) {
  const panels = new Panels();
  const editor = createEditor({ completions, onRun: run, onEdit });
  const status = element('p', { className: 'status', role: 'status' });
  const stopButton = element('button', { hidden: true, onclick: () => reset('Stopped.') }, 'Stop');
  const chooser = element(
    'select',
    { ariaLabel: 'Example', onchange: () => openExample(chooser.value) },
    element('option', { value: '', hidden: true }, 'Your code'),
    ...examples.map(({ title }) => element('option', {}, title)),
  );
  let running;
  let savingTimer;

  function reset(message) {
    running?.abort();
    stopButton.hidden = true;
    status.textContent = message;
  }

  function setAddress(hash) {
    clearTimeout(savingTimer);
    history.replaceState(history.state, '', location.pathname + location.search + hash);
  }

  function saveInAddress() {
    setAddress(hashOf(editor.code));
  }

  function onEdit() {
    chooser.value = '';
    clearTimeout(savingTimer);
    savingTimer = setTimeout(saveInAddress, SAVING_DELAY_MS);
  }

  async function run() {
    // If the program takes the whole tab down, a reload brings the text back.
    if (chooser.value === '') saveInAddress();
    reset('Running…');
    panels.clear();
    stopButton.hidden = false;
    running = new AbortController();
    const { signal } = running;
    await runAndShow(editor.code, { panels, signal });
    if (signal.aborted) return;
    stopButton.hidden = true;
    status.textContent = 'Done.';
  }

  async function share() {
    saveInAddress();
    try {
      await navigator.clipboard.writeText(location.href);
      status.textContent = 'The link is copied.';
    } catch {
      status.textContent = 'Copy the link from the address bar.';
    }
  }

  function openExample(title) {
    chooser.value = title;
    editor.code = examples.find((example) => example.title === title).code;
    setAddress('');
    run();
  }

  /** Anyone can write a link, so its code waits for the reader. */
  function openLink() {
    clearTimeout(savingTimer);
    panels.clear();
    try {
      editor.code = codeIn(location.hash);
      chooser.value = '';
      reset('This code came from a link. Read it, then press Run.');
    } catch {
      reset('This link is damaged or cut short, so its code cannot be read.');
    }
  }

  function onHashChange() {
    if (hasCode(location.hash)) openLink();
  }

  const toolbar = element(
    'div',
    { className: 'toolbar' },
    element('button', { className: 'primary', title: 'Ctrl+Enter or ⌘+Enter', onclick: run }, 'Run'),
    chooser,
    element('button', { onclick: share }, 'Share'),
    stopButton,
  );
  root.append(
    element('div', {}, toolbar, editor.node, status, panels.result),
    element('div', {}, panels.run, panels.loop),
  );
  addEventListener('hashchange', onHashChange);
  if (hasCode(location.hash)) openLink();
  else openExample(examples[0].title);

  return () => {
    removeEventListener('hashchange', onHashChange);
    clearTimeout(savingTimer);
    running?.abort();
    editor.destroy();
  };
}
