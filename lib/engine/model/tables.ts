// Shapes and loops are cached in many small tables. To bound their memory, all of the tables are emptied once they hold
// `MAX_ENTRIES` entries between them.

export const MAX_ENTRIES = 4096;

/** For each entry that has been stored, the table that it is in. */
export const filledTables: (unknown[] | Map<unknown, unknown>)[] = [];

/** To be called before an entry is put in `table`. */
export function makeRoomIn(table: unknown[] | Map<unknown, unknown>): void {
  if (filledTables.length >= MAX_ENTRIES) {
    for (const filled of filledTables.splice(0)) {
      if (Array.isArray(filled)) filled.length = 0;
      else filled.clear();
    }
  }
  filledTables.push(table);
}
