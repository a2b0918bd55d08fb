// Collects what is added to a module: imports, functions, and the calls that replace its pipelines.
import { Names } from '../../engine/loops/names.js';
import * as main from '../../index.js';
import * as internal from '../../internal.generated.js';
import { VERSION } from '../../version.generated.js';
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

export const isExported = (value: unknown) => EXPORTS.has(value);

/** A string, which is passed over, or a name that may be a global's. */
const GLOBAL_NAME = /"(?:[^"\\]|\\.)*"|'[^']*'|(?<![\w$]|[^.]\.)(?:[A-Z]\w*|undefined)\b/g;

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export class Output {
  readonly edits: Edit[] = [];
  private readonly declared: string[] = [];
  /** Those that no declaration has ended up using are left out. */
  private readonly imported = new Map<string, Export>();
  private prefix = '_sf_';
  private count = 0;
  private site = 0;

  constructor(private readonly module: Module) {
    while (module.code.includes(this.prefix)) this.prefix += '_';
  }

  /** The module's name for a value of the library. */
  readonly use = (value: unknown): string => {
    const found = EXPORTS.get(value) ?? decline('its loop needs a helper that the library does not export');
    const name = `${this.prefix}${found.entry === MAIN_ENTRY ? '_' : ''}${found.name}`;
    this.imported.set(name, found);
    return name;
  };

  fresh(hint: string): string {
    return `${this.prefix}${this.count++}_${hint}`;
  }

  /** A variable of the module, which is declared if it is used. Equal hints give the same one within a site. */
  variable(hint: string): string {
    return `${this.prefix}var_${this.site}_${hint}`;
  }

  /** Only functions, which are hoisted: so a module in an import cycle can be called before it has run. */
  declare(text: string): void {
    this.declared.push(text);
  }

  /** Adds a site, and keeps nothing of it if `write` throws. */
  transaction(write: () => void): void {
    const [edits, declared] = [this.edits.length, this.declared.length];
    this.site++;
    try {
      write();
    } catch (error) {
      this.edits.length = edits;
      this.declared.length = declared;
      throw error;
    }
  }

  imports(): string {
    const requireVersion = this.use(internal.requireVersion);
    const used = new Set(this.declared.join().match(new RegExp(`${this.prefix}\\w+`, 'g'))).add(requireVersion);
    const statements = [MAIN_ENTRY, INTERNAL_ENTRY].map((from) => {
      const names = [...this.imported].filter(([local, { entry }]) => entry === from && used.has(local));
      const specifiers = names.map(([local, { name }]) => `${name} as ${local}`);
      return names.length > 0 ? `import { ${specifiers.join(', ')} } from '${from}'; ` : '';
    });
    return `${statements.join('')}${requireVersion}('${VERSION}'); `;
  }

  /** A module may have a `Map` or an `Array` of its own. */
  declarations(): string {
    const unshadowed = (name: string) => (this.module.declaresAtTop(name) ? `globalThis.${name}` : name);
    const text = this.declared.join('\n').replace(GLOBAL_NAME, unshadowed);
    const variables = [...new Set(text.match(new RegExp(`\\b${this.prefix}var_\\w+`, 'g')))];
    return `\n${variables.map((name) => `var ${name};\n`).join('')}${text}\n`;
  }
}

/** The names of one loop, whose helpers are imports of the module. */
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
