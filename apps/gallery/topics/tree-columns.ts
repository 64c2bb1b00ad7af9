import { GLib, Gtk } from 'xfc-gjs';

type Entry = { name: string; size?: number; entries?: Entry[] };

const LETTERS: Entry[] = [
  { name: 'Bank.txt', size: 2100 },
  { name: 'Landlord.txt', size: 18_400 },
];
const MUSIC: Entry[] = [
  { name: 'Prelude.ogg', size: 3_400_000 },
  { name: 'Scales.ogg', size: 1_200_000 },
];
const HOME: Entry[] = [
  { name: 'Letters', entries: LETTERS },
  { name: 'Music', entries: MUSIC },
  { name: 'Budget.ods', size: 5300 },
];

const size_of = ({ size, entries = [] }: Entry): number =>
  size ?? entries.reduce((sum, entry) => sum + size_of(entry), 0);

export class TreeColumns extends Gtk.ArrayTreeColumnView<Entry> {
  constructor() {
    super(
      {
        name: {
          title: 'Name',
          text: (entry) => entry.name,
          icon: (entry) =>
            `${entry.size ? 'text-x-generic' : 'folder'}-symbolic`,
          expand: true,
        },
        size: {
          title: 'Size',
          text: (entry) => GLib.format_size(size_of(entry)),
          sort_key: size_of,
          align: 'end',
        },
      },
      { children: (entry) => entry.entries },
    );
    this.set({ has_frame: true, height_request: 260 });
    this.set_items(HOME);
    void this.expand(HOME[0]!);
  }
}
