'use deferred';

import type Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { has_ended } from '../../sigc/lifetime.js';
import { inhibit_logout } from '../toolkit/session.js';
import { at_disposal } from './records.js';

const inhibitors = new Attachment<{ reason: string; release: () => void }>();

export function set_unsaved_work(window: Gtk.Window, reason: string | null): void {
  if (reason !== null && (typeof reason !== 'string' || reason === ''))
    throw new TypeError('set_unsaved_work() needs a text that tells the user what is unsaved, or null.');
  if (has_ended(window) || inhibitors.get(window)?.reason === reason) return;
  const old = inhibitors.take(window);
  const inhibitor =
    reason === null ? null : inhibitors.set(window, { reason, release: inhibit_logout(reason) });
  at_disposal(window, inhibitors, inhibitor && inhibitor.release);
  old?.release();
}
