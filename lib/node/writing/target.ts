import { accessSync, constants, lstatSync, readlinkSync, realpathSync, statSync, type Stats } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';

/** What a writer is pointed at. `label` is its name in errors. */
export type Target = { readonly label: string } & (
  | { readonly way: 'borrow'; readonly descriptor: number }
  | { readonly way: 'open'; readonly append: boolean }
  | { readonly way: 'replace'; readonly realPath: string; readonly old: Stats | undefined }
);

const WINDOWS_DEVICES = '\\\\.\\';

/** Where `/dev/stdout` and its like lead. They name a descriptor, whose file is not ours to replace. */
const isDescriptorFolder = (folder: string) => folder === '/dev/fd' || folder === `/proc/${process.pid}/fd`;

/** Follows symbolic links to their end, which need not exist, unlike that of `realpath`. */
function followLinks(path: string): string {
  const folder = realpathSync.native(dirname(path));
  const file = join(folder, basename(path));
  if (isDescriptorFolder(folder) || !lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  const link = readlinkSync(file);
  // `join` would cancel a `..` against a name before it, which may itself be a link.
  return followLinks(isAbsolute(link) ? link : folder + sep + link);
}

export function targetOf(label: string, append: boolean): Target {
  // This throws for a circle of links, so following them ends.
  const old = statSync(label, { throwIfNoEntry: false });
  const namesFolder = label.endsWith('/') || label.endsWith(sep);
  if (namesFolder || label.startsWith(WINDOWS_DEVICES)) return { way: 'open', label, append };
  const realPath = followLinks(label);
  if (old && isDescriptorFolder(dirname(realPath)))
    return { way: 'borrow', label, descriptor: Number(basename(realPath)) };
  if (append || (old && !old.isFile())) return { way: 'open', label, append };
  // Renaming asks only the folder's permission, and would replace a read-only file.
  if (old) accessSync(label, constants.W_OK);
  return { way: 'replace', label, realPath, old };
}
