// Each case is three descriptions, with what GTK 2.24 made of them before and after one was removed.
import { parseXml } from '@rgrove/parse-xml';
import { Gtk } from 'xfc-gjs';
import cases from '../cases/gtk2-merges.jsonl' with { type: 'text' };
import { equal, test } from 'xfc-gjs/testing';

const paths = (element, prefix = '') =>
  element.children
    .filter(({ type }) => type === 'element')
    .flatMap((child) => {
      const path = `${prefix}/${child.attributes.name}`;
      return [path, ...paths(child, path)];
    });

for (const [index, line] of cases.trim().split('\n').entries())
  test(`merge ${index + 1}`, () => {
    const { actions, descriptions, merged, remove, after_remove } = JSON.parse(line);
    const [ui, group] = [new Gtk.UIManager(), new Gtk.ActionGroup('all')];
    for (const name of actions) group.add(name);
    ui.insert_action_group(group);
    const ids = descriptions.map((description) => ui.add_ui_from_string(description));
    const menubar = ui.get_widget('/MenuBar');
    equal(paths(parseXml(ui.get_ui()).root), merged);
    ui.remove_ui(ids[remove]);
    equal(paths(parseXml(ui.get_ui()).root), after_remove);
    menubar.dispose();
  });
