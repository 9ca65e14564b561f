const MOST_BYTES = 120;
const DEVICES = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]|conin\$|conout\$)(?=\s*(\.|$))/i;

/** Gives out paths that unpack on Windows, macOS and Linux, inside their folder, and without replacing each other. */
export class SafeNames {
  private readonly folders = new Map<string, string>();
  private readonly taken = new Set<string>();

  /** A new name in `parent`, which is empty or ends in a slash. */
  claim(parent: string, wanted: string): string {
    const [, stem, extension = ''] = /^(.+?)(\.\w{1,10})?$/su.exec(safe(wanted)) ?? [];
    for (let number = 1; ; number++) {
      const path = `${parent}${cut(stem)}${number === 1 ? '' : ` (${number})`}${extension}`;
      const folded = path.toUpperCase().toLowerCase();
      if (this.taken.has(folded)) continue;
      this.taken.add(folded);
      return path;
    }
  }

  /** A new path for a file, which keeps the files of one folder together. */
  claimPath(parent: string, path: string): string {
    const parts = path.split('/');
    const folder = parts.slice(0, -1).reduce((outer, name) => {
      const inner = this.folders.get(outer + name) ?? `${this.claim(outer, name)}/`;
      this.folders.set(outer + name, inner);
      return inner;
    }, parent);
    return this.claim(folder, parts[parts.length - 1]);
  }
}

function safe(name: string): string {
  const plain = name
    .normalize()
    .replace(/[<>:"/\\|?*\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, '_')
    .replace(/^[-.\s]|[.\s]$/g, '_');
  return plain.replace(DEVICES, '_$&') || '_';
}

function cut(stem: string): string {
  const letters = [...stem];
  while (Buffer.byteLength(letters.join('')) > MOST_BYTES) letters.pop();
  return letters.join('').replace(/[.\s]$/, '_');
}
