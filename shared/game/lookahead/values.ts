export type Path = readonly string[];

export function isContainer(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** In how many places two values differ. */
export function distance(a: unknown, b: unknown): number {
  if (!isContainer(a) || !isContainer(b)) return a === b ? 0 : 1;
  let total = 0;
  for (const key in a) total += distance(a[key], b[key]);
  for (const key in b) if (!(key in a) && b[key] !== undefined) total++;
  return total;
}

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce((value, key) => (isContainer(value) ? value[key] : undefined), root);
}

/** Changes `root` in place where it can, and gives the new root. */
export function putAt(root: unknown, path: Path, value: unknown): unknown {
  if (path.length === 0) return value;
  const parent = valueAt(root, path.slice(0, -1));
  if (isContainer(parent)) parent[path[path.length - 1]] = value;
  return root;
}
