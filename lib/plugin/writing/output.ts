// Collects what is added to a module: imports, functions, and the calls that replace its pipelines.
import { Names } from '../../engine/loops/names.js';
import { requireVersion } from '../../fused/version.js';
import * as main from '../../index.js';
import * as internal from '../../internal.generated.js';
import { VERSION } from '../../version.generated.js';
import { NOT_COVERED } from '../coverage.js';
import { decline } from '../decline.js';
import type { Module } from '../reading/module.js';

export const MAIN_ENTRY = 'seqfuse';
export const INTERNAL_ENTRY = 'seqfuse/internal';

interface Export {
  readonly entry: string;
  readonly name: string;
}

const exportsOf = (entry: string, values: object) =>
  Object.entries(values).map(([name, value]): [unknown, Export] => [value, { entry, name }]);

const EXPORTS = new Map([...exportsOf(INTERNAL_ENTRY, internal), ...exportsOf(MAIN_ENTRY, main)]);

export const exportNameOf = (value: unknown) => EXPORTS.get(value)!.name;

export const isExported = (value: unknown) => EXPORTS.has(value);

/**
 * Matches a name in generated code that may be a global. It also matches whole strings, so that no name is found inside
 * one.
 */
const GLOBAL_NAME = /"(?:[^"\\]|\\.)*"|'[^']*'|(?<![\w$]|[^.]\.)(?:[A-Z]\w*|undefined)\b/g;

/** Replaces a range of the module's text, which may be empty. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A function that is added to the module. */
export interface Declaration {
  readonly text: string;
  /** Where the pipeline starts that it was written for. */
  readonly origin: number;
}

export class Output {
  readonly edits: Edit[] = [];
  private readonly declared: Declaration[] = [];
  private readonly imported = new Map<string, Export>();
  private readonly variables = new Map<unknown, string>();
  private readonly alike = new Map<string, number>();
  /** The functions that several sites may call, by their text, each with its name and its place in `declared`. */
  private readonly shared = new Map<string, { name: string; place: number }>();
  private count = 0;
  private origin = 0;

  /** Every name that is added starts with `prefix`, which must not occur in the module. */
  constructor(
    private readonly module: Module,
    private readonly prefix: string,
  ) {}

  /** Imports a value of the library into the module, and gives its local name. */
  readonly use = (value: unknown): string => {
    const found = EXPORTS.get(value) ?? decline('its loop needs a helper that the library does not export');
    const name = `${this.prefix}${found.entry === MAIN_ENTRY ? '_' : ''}${found.name}`;
    this.imported.set(name, found);
    return name;
  };

  fresh(hint: string): string {
    return `${this.prefix}${this.count++}_${hint}`;
  }

  /**
   * Gives the name of a new top-level variable, which is declared only if some code uses it. Within one pipeline, equal
   * keys give the same variable.
   */
  variable(key: unknown = Symbol()): string {
    if (!this.variables.has(key)) this.variables.set(key, `${this.prefix}var${this.count++}`);
    return this.variables.get(key)!;
  }

  /** Adds a function. Functions are hoisted, so a module in an import cycle can be called before it has run. */
  declare(name: string, parameters: readonly string[], body: string): void {
    const text = `function ${name}(${parameters.join(', ')}) { ${body} }`;
    this.declared.push({ text: text.replace(/\s*\n\s*/g, ' '), origin: this.origin });
  }

  /**
   * Adds a function and gives its name. With `mayShare`, an identical function that was also added with `mayShare` is
   * used in its place.
   */
  declareFresh(hint: string, parameters: readonly string[], body: string, mayShare = false): string {
    const key = `${parameters.join()} ${body}`;
    const known = mayShare && this.shared.get(key);
    if (known) return known.name;
    const name = this.fresh(hint);
    if (mayShare) this.shared.set(key, { name, place: this.declared.length });
    this.declare(name, parameters, body);
    return name;
  }

  /** Counts the pipelines whose generated code is `text`, and gives the count with this one included. */
  countAlike(text: string): number {
    const count = (this.alike.get(text) ?? 0) + 1;
    this.alike.set(text, count);
    return count;
  }

  /**
   * Runs `write`, which adds the code for the pipeline at position `origin`. If it throws, its edits and functions are
   * removed.
   */
  transaction<Result>(origin: number, write: () => Result): Result {
    const [edits, declared] = [this.edits.length, this.declared.length];
    this.origin = origin;
    this.variables.clear();
    try {
      return write();
    } catch (error) {
      this.edits.length = edits;
      this.declared.length = declared;
      for (const [key, { place }] of this.shared) if (place >= declared) this.shared.delete(key);
      throw error;
    }
  }

  /** The import statements for the names that the declarations use, and the check of the library's version. */
  imports(internalEntry: string): string {
    const checkVersion = this.use(requireVersion);
    const used = this.namesUsed().add(checkVersion);
    const statements = [MAIN_ENTRY, INTERNAL_ENTRY].map((from) => {
      const names = [...this.imported].filter(([local, { entry }]) => entry === from && used.has(local));
      const specifiers = names.map(([local, { name }]) => `${name} as ${local}`);
      const path = JSON.stringify(from === MAIN_ENTRY ? from : internalEntry);
      return names.length > 0 ? `import { ${specifiers.join(', ')} } from ${path}; ` : '';
    });
    const variables = [...used].filter((name) => name.startsWith(`${this.prefix}var`));
    return `${statements.join('')}${NOT_COVERED} ${checkVersion}('${VERSION}'); ${variables.map((name) => `var ${name}; `).join('')}`;
  }

  /**
   * The added functions, each on one line. If the module declares its own `Map` or the like, they reach the global
   * through `globalThis`.
   */
  declarations(): Declaration[] {
    const unshadowed = (name: string) => (this.module.declaresAtTop(name) ? `globalThis.${name}` : name);
    return this.declared.map(({ text, origin }) => ({ text: text.replace(GLOBAL_NAME, unshadowed), origin }));
  }

  private namesUsed(): Set<string> {
    const name = new RegExp(`${this.prefix}\\w+`, 'g');
    return new Set([...this.declared, ...this.edits].flatMap(({ text }) => text.match(name) ?? []));
  }
}

/** Names the variables of one loop. A helper that the loop calls becomes an import of the module. */
export class ImportingNames extends Names {
  constructor(
    inFields: boolean,
    private readonly output: Output,
  ) {
    super(inFields);
  }

  override helper(value: unknown): string {
    return this.output.use(value);
  }
}
