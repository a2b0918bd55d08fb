// Tells which files have scripts, in which language, and where in the file they are.

/**
 * Matches a JavaScript or TypeScript file, or the id that Vite gives a component's script, such as
 * `App.vue?vue&type=script&lang.ts`.
 */
const SCRIPT = /^[^?]*\.([cm]?[jt]sx?)(?:\?|$)|&lang\.([jt]sx?)$/;

/** A Vue or Svelte file, or the script that vue-loader has taken out of one. */
const COMPONENT = /\.(?:vue|svelte)(?:$|\?vue&type=script)/;

export const READABLE_FILES = [SCRIPT, COMPONENT];

export type Language = 'js' | 'jsx' | 'ts' | 'tsx';

export const isLanguage = (name: unknown): name is Language => /^[jt]sx?$/.test(name as string);

/** Undefined for a file that has no script. */
export function languageOf(id: string): Language | 'component' | undefined {
  const [, ofFile, ofComponent] = SCRIPT.exec(id) ?? [];
  const language = (ofFile ?? ofComponent)?.replace(/^[cm]/, '') as Language | undefined;
  return language ?? (COMPONENT.test(id) ? 'component' : undefined);
}

export interface Script {
  /** The text of the file, with spaces in the place of all that is not script. */
  readonly text: string;
  readonly language: Language;
  /**
   * In a component, the position of the `<script>` block that the loops are added to. Its declarations are visible in
   * the other block too.
   */
  readonly outerBlock?: { readonly start: number; readonly end: number };
}

/**
 * Matches a `<script>` block, and captures its opening tag, attributes and text. It also matches HTML comments and
 * `<svelte:head>`, capturing nothing, so that scripts inside those are skipped.
 */
const BLOCK =
  /<!--[^]*?-->|<svelte:head>[^]*?<\/svelte:head>|(<script\b((?:"[^"]*"|'[^']*'|[^>"'])*)>)([^]*?)<\/script\s*>/g;

/** The scripts of a component share their imports, so they are read as one. */
function scriptOfComponent(code: string): Script {
  const blocks = [...code.matchAll(BLOCK)]
    .filter(([, tag, attributes]) => tag && !/\s(src|type)=/.test(attributes!))
    .map(({ index, 1: tag, 2: attributes, 3: body }) => {
      const start = index + tag!.length;
      return { start, end: start + body!.length, attributes: attributes! };
    });
  // An earlier plugin or loader has compiled the component.
  if (blocks.length === 0) return { text: code, language: 'js' };

  const text = blocks.reduce(
    (before, { start, end }) => `${before.padEnd(start - 1, ' ')};${code.slice(start, end)}\n`,
    '',
  );
  const language = blocks.map(({ attributes }) => /\slang=["']?(\w+)/.exec(attributes)?.[1]).find(isLanguage) ?? 'js';
  const outerBlock =
    blocks.find(({ attributes }) => /\s(module|context=)/.test(attributes)) ??
    blocks.find(({ attributes }) => !/\ssetup\b/.test(attributes)) ??
    blocks[0]!;
  return { text, language, outerBlock };
}

export function scriptOf(code: string, language: Language | 'component'): Script {
  return language === 'component' ? scriptOfComponent(code) : { text: code, language };
}

export function withoutQuery(id: string): string {
  return id.replace(/\?.*/, '');
}
