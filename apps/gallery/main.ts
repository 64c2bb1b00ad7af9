// With no argument it opens the gallery. "NAME" opens it at that topic, and "NAME --alone" shows just the topic.
import { Gtk, Main } from 'xfc-gjs';
import { TOPICS, type Topic } from './topics.js';
import { Gallery } from './window.js';

class TopicWindow extends Gtk.Window {
  constructor({ title, Example }: Topic) {
    super({ title, default_width: 400 });
    this.set_border_width(12);
    this.add(new Example());
  }
}

const args = Main.init();
const name = args.find((arg) => arg !== '--alone');
const topic = name === undefined ? TOPICS[0] : TOPICS.find((topic) => topic.name === name);
if (!topic) {
  throw new Error(`There is no topic "${name}". There are: ${TOPICS.map(({ name }) => name).join(', ')}.`);
}

const window = args.includes('--alone') ? new TopicWindow(topic) : new Gallery(topic);
window.signal_destroy().connect(Main.quit);
window.present();
Main.run();
