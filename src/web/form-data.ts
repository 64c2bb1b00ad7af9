import { body_text, well_formed } from './bytes.js';
import { define_interface } from './interface.js';

type Entry = [name: string, value: FormDataEntryValue];

export class FormData {
  #entries: Entry[] = [];

  constructor(form?: undefined) {
    if (form !== undefined)
      throw new TypeError('new FormData() takes no argument. Add fields with append().');
  }

  append(...field: Field): void {
    this.#entries.push(entry_of(field));
  }

  set(...field: Field): void {
    const entry = entry_of(field);
    const first = this.#entries.findIndex(([name]) => name === entry[0]);
    this.delete(entry[0]);
    this.#entries.splice(first < 0 ? Infinity : first, 0, entry);
  }

  delete(name: string): void {
    const key = well_formed(name);
    this.#entries = this.#entries.filter(([other]) => other !== key);
  }

  get(name: string): FormDataEntryValue | null {
    return this.getAll(name)[0] ?? null;
  }

  getAll(name: string): FormDataEntryValue[] {
    const key = well_formed(name);
    return this.#entries.filter(([other]) => other === key).map(([, value]) => value);
  }

  has(name: string): boolean {
    return this.get(name) !== null;
  }

  forEach(visit: (value: FormDataEntryValue, name: string, form: this) => void, self?: unknown): void {
    for (const [name, value] of this) visit.call(self, value, name, this);
  }

  *entries(): IterableIterator<Entry> {
    // By index, as the list may be replaced meanwhile.
    for (let index = 0; index < this.#entries.length; index++) yield [...this.#entries[index]!];
  }

  *keys(): IterableIterator<string> {
    for (const [name] of this) yield name;
  }

  *values(): IterableIterator<FormDataEntryValue> {
    for (const [, value] of this) yield value;
  }

  [Symbol.iterator](): IterableIterator<Entry> {
    return this.entries();
  }
}

define_interface(FormData);

type Field = [name: string, value: string | Blob, filename?: string];

function entry_of(field: Field): Entry {
  if (field.length < 2) throw new TypeError('A field of a FormData needs a name and a value.');
  const [name, value, filename] = field;
  if (!(value instanceof Blob)) {
    if (filename !== undefined)
      throw new TypeError(`The field "${name}" has a file name, so it must be a Blob.`);
    return [well_formed(name), body_text(value)];
  }
  if (value instanceof File && filename === undefined) return [well_formed(name), value];
  const lastModified = value instanceof File ? value.lastModified : Date.now();
  return [well_formed(name), new File([value], filename ?? 'blob', { type: value.type, lastModified })];
}
