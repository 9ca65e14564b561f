/** Fields whose values are words that programs compare against, so the words are kept as well as the type. */
const ENUMERATED = /\.(status|kind|verdict|occupant|recording|format|section|outcome|breakpoints|view|sprt)$/;

/**
 * What is true of a product's surface, a line for each fact. An addition to the product adds lines, and a removal
 * or a change of type takes one away. Only what is the same on every run and every machine may be noted.
 */
export class Facts {
  private readonly lines = new Set();

  add(line) {
    this.lines.add(line);
  }

  /** Notes a behaviour if it was seen. */
  addIf(seen, line) {
    if (seen) this.add(line);
  }

  /** Notes the type of each field of a JSON value. */
  addShape(path, value) {
    if (value === null) this.add(`${path}: null`);
    else if (Array.isArray(value)) {
      this.add(`${path}: list`);
      for (const item of value) this.addShape(`${path}[]`, item);
    } else if (typeof value === 'object') {
      for (const [name, field] of Object.entries(value)) this.addShape(`${path}.${name}`, field);
    } else if (value !== undefined)
      this.add(`${path}: ${ENUMERATED.test(path) ? JSON.stringify(value) : typeof value}`);
  }

  list() {
    return [...this.lines].sort();
  }
}
