// Keeps what the reader types, in the browser's storage. A draft is `{ id, code, editedAt }`.
// Each has a key of its own, so that two tabs never overwrite each other's.
const KEY_PREFIX = 'seqfuse-draft:';
const MOST_DRAFTS = 50;

/** Where storage is blocked or full, drafts last until the reader leaves the site. */
const unstored = new Map();

function stored() {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(KEY_PREFIX));
    return keys.map((key) => JSON.parse(localStorage.getItem(key)));
  } catch {
    return [];
  }
}

/** The newest comes first. */
export function allDrafts() {
  const drafts = [...unstored.values(), ...stored().filter(({ id }) => !unstored.has(id))];
  return drafts.filter(({ code }) => code.trim() !== '').sort((a, b) => b.editedAt - a.editedAt);
}

export const newDraftId = () => KEY_PREFIX + crypto.getRandomValues(new Uint32Array(2)).join('-');

function confirmLeaving(event) {
  if (unstored.size > 0) event.preventDefault();
}

export function saveDraft(id, code) {
  const draft = { id, code, editedAt: Date.now() };
  try {
    localStorage.setItem(id, JSON.stringify(draft));
    unstored.delete(id);
    for (const old of allDrafts().slice(MOST_DRAFTS)) localStorage.removeItem(old.id);
  } catch {
    unstored.set(id, draft);
    addEventListener('beforeunload', confirmLeaving);
  }
}
