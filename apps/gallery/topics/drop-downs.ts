import { Gtk } from 'xfc-gjs';

interface Country {
  name: string;
  capital: string;
}

const COUNTRIES: Country[] = [
  { name: 'Austria', capital: 'Vienna' },
  { name: 'Chile', capital: 'Santiago' },
  { name: 'Ghana', capital: 'Accra' },
  { name: 'Japan', capital: 'Tokyo' },
  { name: 'Norway', capital: 'Oslo' },
];

export class DropDowns extends Gtk.VBox {
  constructor() {
    super(false, 12);
    const drop_down = new Gtk.ArrayDropDown<Country>(
      { text: (country) => country.name },
      { title: 'Country', search: true, none_text: 'Choose a country' },
    );
    drop_down.set_items(COUNTRIES);

    // The slot gets your own object, and no index.
    const answer = new Gtk.Label('What is its capital?');
    drop_down.signal_chosen().connect((country) => {
      if (country) answer.set_text(`Its capital is ${country.capital}`);
    });

    this.pack_start(drop_down, false);
    this.pack_start(answer, false);
  }
}
