import { _, add_actions, add_options, DBus, G, GLib, ngettext, Notification, sigc } from 'xfc-gjs';
import { Application } from 'xfc-gjs/adw';
import { feed_url } from './model/address.js';
import type { Feed } from './model/feed.js';
import { message_of } from './model/problem.js';
import { ID, settings } from './model/settings.js';
import { Reader } from './reader/reader.js';

const HALF_AN_HOUR = 30 * 60 * 1000;

const Subscriptions = DBus.declare_interface(`${ID}.Subscriptions`, {
  methods: { Add: { in: ['address: s'], out: ['is_new: b'] }, Refresh: {} },
});

export class FeedsApplication extends Application {
  readonly reader = new Reader(GLib.build_filenamev([GLib.get_user_data_dir(), ID]));

  readonly actions = add_actions(this, {
    auto_refresh: { label: _('Refresh _Automatically'), state: true },
    notify: { label: _('_Notify of New Entries'), state: true },
    quit: { label: _('_Quit'), accel: '<Control>q', activate: () => this.close_windows() },
  });

  constructor(...args: ConstructorParameters<typeof Application>) {
    super(...args);
    add_options(
      this,
      { add: { help: _('Add the feed at this address'), type: 'string', many: true, value_name: _('URL') } },
      ({ add }) => this.#add_from_command_line(add),
    );
  }

  override async on_startup(): Promise<void> {
    this.actions.auto_refresh.bind_setting(settings, 'auto_refresh');
    this.actions.notify.bind_setting(settings, 'notify');
    DBus.export_object(this, Subscriptions, '/org/example/Feeds', {
      Add: (address) => this.#add_from_bus(address),
      Refresh: () => this.reader.fetch(),
    });
    this.reader.news_signal.connect((news) => this.#announce(news));
    G.timeout_signal.connect(sigc.mem_fun(this, this.#refresh_if_wanted), HALF_AN_HOUR);

    await this.reader.open();
    this.#refresh_if_wanted();
  }

  override async on_shutdown(): Promise<void> {
    await this.reader.close();
    if (this.reader.store.problem) printerr(this.reader.store.problem);
  }

  #refresh_if_wanted(): boolean {
    if (settings.get('auto_refresh')) this.reader.fetch();
    return true;
  }

  #add_from_command_line(addresses: string[]): number | undefined {
    for (const address of addresses)
      this.reader.add_feed(address).catch((error: unknown) => printerr(message_of(error)));
    return addresses.every(feed_url) ? undefined : 1;
  }

  async #add_from_bus(address: string): Promise<boolean> {
    try {
      return (await this.reader.add_feed(address)).is_new;
    } catch (error) {
      throw new DBus.Error(`${ID}.Error.NotAdded`, message_of(error));
    }
  }

  #announce(news: Map<Feed, number>): void {
    if (!settings.get('notify') || this.get_windows().some(({ is_active }) => is_active)) return;
    const count = [...news.values()].reduce((sum, each) => sum + each);
    const names = [...news.keys()].map(({ label }) => label);
    new Notification({
      id: 'news',
      title: ngettext('{count} New Entry', '{count} New Entries', count, { count }),
      body: names.slice(0, 5).join(', ') + (names.length > 5 ? '…' : ''),
    }).send();
  }
}
