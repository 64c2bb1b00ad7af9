import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { next_frame } from './waiting.js';

/**
 * Saves a picture of `widget`, without any open menu, as a PNG file. A relative path counts from the project.
 *
 * @example await screenshot(window, '_build/main-window.png');
 */
export async function screenshot(widget: Gtk.Widget, path: string): Promise<void> {
  const paintable = new Gtk.WidgetPaintable({ widget });
  await next_frame(widget);
  const snapshot = new Gtk.Snapshot();
  paintable.snapshot(snapshot, paintable.get_intrinsic_width(), paintable.get_intrinsic_height());
  paintable.set_widget(null);

  const [node, renderer] = [snapshot.to_node(), widget.get_native()?.get_renderer()];
  if (!node || !renderer)
    throw new Error('There is nothing to photograph: the widget is not on screen, or is blank.');
  GLib.mkdir_with_parents(GLib.path_get_dirname(path), 0o777);
  if (!renderer.render_texture(node, null).save_to_png(path))
    throw new Error(`${path} could not be written.`);
}
