import { add_actions, add_css, Gtk, sigc } from 'xfc-gjs';
import { Sidebar } from './sidebar.js';
import { SourcePane } from './source-pane.js';
import { Stage } from './stage.js';
import style from './style.css';
import type { Topic } from './topics.js';

add_css(style);

/** The list of topics, and the chosen one running beside its source. */
export class Gallery extends Gtk.ApplicationWindow {
  private readonly sidebar = new Sidebar();
  private readonly stage = new Stage();
  private readonly source = new SourcePane();

  constructor(first: Topic) {
    super({ title: 'Gallery', default_width: 1260, default_height: 760 });
    const panes = new Gtk.Paned({
      start_child: this.stage,
      end_child: this.source,
      position: 440,
      shrink_start_child: false,
      shrink_end_child: false,
    });
    const box = new Gtk.HBox();
    box.pack_start(this.sidebar, false);
    box.pack_start(new Gtk.VSeparator(), false);
    box.pack_start(panes);
    this.add(box);

    add_actions(this, { search: { accel: '<control>F', activate: () => this.sidebar.focus_search() } });
    this.sidebar.chosen_signal.connect(sigc.mem_fun(this, this.show_topic));
    this.sidebar.searched_signal.connect(sigc.mem_fun(this.source, this.source.mark));
    this.sidebar.choose(first);
  }

  private show_topic(topic: Topic): void {
    this.stage.run(topic);
    this.source.show_source(`${topic.name}.ts`, topic.source);
  }
}
