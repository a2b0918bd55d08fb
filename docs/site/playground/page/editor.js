import { completeFromList, ifNotIn } from '@codemirror/autocomplete';
import { javascript, typescriptLanguage } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup } from 'codemirror';

/** `onEdit` is called when the reader changes the text, and not when the page does. */
export function createEditor({ completions, onRun, onEdit }) {
  let isReplacing = false;
  const runKey = {
    key: 'Mod-Enter',
    run: () => {
      onRun();
      return true;
    },
  };
  const autocomplete = ifNotIn(
    ['String', 'TemplateString', 'LineComment', 'BlockComment'],
    completeFromList(completions),
  );
  const view = new EditorView({
    extensions: [
      Prec.highest(keymap.of([runKey])),
      basicSetup,
      javascript({ typescript: true }),
      typescriptLanguage.data.of({ autocomplete }),
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Code' }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && !isReplacing && onEdit()),
    ],
  });

  return {
    node: view.dom,
    destroy: () => view.destroy(),
    get code() {
      return view.state.doc.toString();
    },
    /** Undo brings the earlier text back. */
    set code(text) {
      isReplacing = true;
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
      isReplacing = false;
    },
  };
}
