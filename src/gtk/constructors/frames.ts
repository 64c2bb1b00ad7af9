import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import type { Init } from '../../object/positional.js';
import { set_shadow_type } from '../toolkit/shadow.js';

export function make_frame(init: Init<Gtk.Frame>, label: string | null, shadow_type?: number): Gtk.Frame {
  const frame = init({ label });
  if (shadow_type !== undefined) set_shadow_type(frame, shadow_type);
  return frame;
}

export function make_aspect_frame(
  init: Init<Gtk.AspectFrame>,
  xalign: number,
  yalign: number,
  ratio?: number,
): Gtk.AspectFrame {
  return init({ xalign, yalign, ratio, obey_child: ratio === undefined });
}

/** GTK 4's aspect frame draws nothing, so its child gets a frame, as that of a scrolled window gets a viewport. */
export function make_labelled_aspect_frame(
  init: Init<Gtk.AspectFrame>,
  label: string | null,
  xalign: number,
  yalign: number,
  ratio: number,
): Gtk.AspectFrame {
  const aspect_frame = make_aspect_frame(init, xalign, yalign, ratio);
  aspect_frame.connect('notify::child', child_framer(label));
  return aspect_frame;
}

// Apart from the maker, so that the handler does not refer to its emitter.
function child_framer(label: string | null): (aspect_frame: Gtk.AspectFrame) => void {
  return (aspect_frame) => {
    const child = aspect_frame.get_child();
    if (!child || own_frames.get(child)) return;
    const frame = new Gtk.Frame({ label });
    own_frames.set(frame, true);
    aspect_frame.set_child(frame);
    frame.set_child(child);
    frame.connect('notify::child', leave_if_empty);
  };
}

const own_frames = /* @__PURE__ */ new Attachment<boolean>();

function leave_if_empty(frame: Gtk.Frame): void {
  if (!frame.get_child()) (frame.get_parent() as Gtk.AspectFrame | null)?.set_child(null);
}
