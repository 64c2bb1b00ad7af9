import { Gtk } from 'xfc-gjs';

interface Peak {
  name: string;
  range: string;
  metres: number;
}

const PEAKS: Peak[] = [
  { name: 'Aconcagua', range: 'Andes', metres: 6961 },
  { name: 'Ben Nevis', range: 'Grampians', metres: 1345 },
  { name: 'Everest', range: 'Himalayas', metres: 8849 },
  { name: 'Huascarán', range: 'Andes', metres: 6768 },
  { name: 'Matterhorn', range: 'Alps', metres: 4478 },
  { name: 'Toubkal', range: 'Atlas', metres: 4167 },
];

export class Columns extends Gtk.VBox {
  constructor() {
    super(false, 6);
    const table = new Gtk.ArrayColumnView<Peak>({
      name: { title: 'Peak', text: (peak) => peak.name, expand: true },
      range: { title: 'Range', text: (peak) => peak.range },
      height: {
        title: 'Height',
        text: (peak) => `${peak.metres} m`,
        sort_key: (peak) => peak.metres,
        align: 'end',
      },
    });
    table.set({ has_frame: true, height_request: 240 });
    table.set_items(PEAKS);
    table.sort_by('name');

    const andes = new Gtk.CheckButton('Only the _Andes', true);
    andes.signal_toggled().connect(() => {
      table.set_filter(andes.active ? (peak) => peak.range === 'Andes' : null);
    });

    this.pack_start(table);
    this.pack_start(andes, false);
  }
}
