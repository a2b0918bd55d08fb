// The playground's page: the editor, its buttons, and the address that holds the code.
import { codeIn, hasCode, hashOf, statesItsLength } from '../address.js';
import { createChooser } from './chooser.js';
import { allDrafts, newDraftId, saveDraft } from './drafts.js';
import { createEditor } from './editor.js';
import { element } from './element.js';
import { Panels } from './panels.js';
import { runAndShow } from './run.js';

/** Browsers limit how often a page may change its address. */
const ADDRESS_DELAY_MS = 800;

const FROM_A_LINK = 'This code came from a link. Read it, then press Run.';
const EDITED = 'The code has changed since this result. Press Run.';

/** Fills `root`, and returns a function that ends all that the playground has started. */
export function openPlayground(root, { examples, completions }) {
  const ownPath = location.pathname;
  const panels = new Panels();
  const editor = createEditor({ completions, onRun: run, onEdit });
  const chooser = createChooser({ examples, onExample: openExample, onDraft: openDraft });
  const status = element('p', { className: 'status', role: 'status' });
  const stopButton = element('button', { hidden: true, onclick: () => finish('Stopped.') }, 'Stop');
  /** The run whose output the panels show: its `code`, its `controller`, and its `outcome` once it is over. */
  let lastRun;
  /** Where edits are saved. Undefined until the first edit of the code that was opened. */
  let draftId;
  let addressTimer;

  function showState() {
    const isRunning = lastRun !== undefined && lastRun.outcome === undefined;
    const isStale = lastRun !== undefined && lastRun.code !== editor.code;
    stopButton.hidden = !isRunning;
    root.classList.toggle('stale', isStale);
    if (isRunning) status.textContent = 'Running…';
    else status.textContent = isStale ? EDITED : (lastRun?.outcome ?? '');
  }

  function finish(outcome) {
    lastRun.controller.abort();
    lastRun.outcome = outcome;
    showState();
  }

  function clearRun() {
    lastRun?.controller.abort();
    lastRun = undefined;
    panels.clear();
    showState();
  }

  async function run() {
    clearRun();
    lastRun = { code: editor.code, controller: new AbortController() };
    showState();
    const { signal } = lastRun.controller;
    await runAndShow(lastRun.code, { panels, signal });
    if (signal.aborted) return;
    // The run is not aborted here, since its timers may still print.
    lastRun.outcome = 'Done.';
    showState();
  }

  function setAddress(hash) {
    clearTimeout(addressTimer);
    // The address changes a moment before the next page takes this one's place.
    if (location.pathname !== ownPath || location.hash === hash) return;
    history.replaceState(history.state, '', ownPath + location.search + hash);
  }

  function onEdit() {
    draftId ??= newDraftId();
    saveDraft(draftId, editor.code);
    chooser.select(draftId);
    showState();
    // Until the address has the new code it has none, or a reload would open the old.
    setAddress('');
    addressTimer = setTimeout(() => setAddress(hashOf(editor.code)), ADDRESS_DELAY_MS);
  }

  async function share() {
    setAddress(hashOf(editor.code));
    try {
      await navigator.clipboard.writeText(location.href);
      status.textContent = 'The link is copied.';
    } catch {
      status.textContent = 'Copy the link from the address bar.';
    }
  }

  /** Edits from now on go to a new draft. So they never replace one that was saved earlier, or is open in another tab. */
  function open(code, choice) {
    clearTimeout(addressTimer);
    draftId = undefined;
    editor.code = code;
    chooser.select(choice);
    clearRun();
  }

  function openExample({ title, code }) {
    open(code, title);
    setAddress('');
    run();
  }

  function openDraft({ id, code }) {
    open(code, id);
    setAddress(hashOf(code));
    status.textContent = 'This is code that you edited earlier. Press Run.';
  }

  /** Anyone can write a link, so its code waits for the reader. */
  function openLink() {
    let code;
    try {
      code = codeIn(location.hash);
    } catch {
      open(editor.code);
      status.textContent = 'This link is damaged or cut short, so its code cannot be read.';
      return;
    }
    const draft = allDrafts().find((own) => own.code === code);
    if (draft) return openDraft(draft);
    open(code);
    const mayBeCut = ' The link is of an older kind, so check that the code is whole.';
    status.textContent = FROM_A_LINK + (statesItsLength(location.hash) ? '' : mayBeCut);
  }

  function onHashChange() {
    if (hasCode(location.hash)) openLink();
  }

  const toolbar = element(
    'div',
    { className: 'toolbar' },
    element('button', { className: 'primary', title: 'Ctrl+Enter or ⌘+Enter', onclick: run }, 'Run'),
    chooser.node,
    element('button', { onclick: share }, 'Share'),
    stopButton,
  );
  root.append(
    element('div', {}, toolbar, editor.node, status, panels.result),
    element('div', {}, panels.run, panels.loop),
  );
  addEventListener('hashchange', onHashChange);
  const [latestDraft] = allDrafts();
  if (hasCode(location.hash)) openLink();
  else if (latestDraft) openDraft(latestDraft);
  else openExample(examples[0]);

  return () => {
    removeEventListener('hashchange', onHashChange);
    clearTimeout(addressTimer);
    lastRun?.controller.abort();
    editor.destroy();
  };
}
