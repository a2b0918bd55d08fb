// Tells which files are scripts, and in which language.

/** The second kind is the script of a component, such as `App.vue?vue&type=script&lang.ts`. */
export const SCRIPT = /^[^?]*\.([cm]?[jt]sx?)(?:\?|$)|&lang\.([jt]sx?)$/;

export type Language = 'js' | 'jsx' | 'ts' | 'tsx';

export const isLanguage = (name: unknown): name is Language => /^[jt]sx?$/.test(name as string);

/** The extension of a script, less the letter for its module format. */
export function languageOf(id: string): Language | undefined {
  const [, ofFile, ofComponent] = SCRIPT.exec(id) ?? [];
  return (ofFile ?? ofComponent)?.replace(/^[cm]/, '') as Language | undefined;
}
