'use deferred';

import Gio from 'gi://Gio?version=2.0';
import { derivable } from '../../object/derivable.js';
import { define_methods } from '../../object/reflection.js';

let guarded: typeof Gio.Settings | undefined;

/** `Gio.Settings`, whose C constructors abort at a missing schema. Here they go through GJS's, which throws. */
export function guarded_settings(): typeof Gio.Settings {
  if (guarded) return guarded;
  guarded = derivable(Gio.Settings);
  define_methods(guarded, {
    new: (schema_id: string) => new Gio.Settings({ schema_id }),
    new_with_path: (schema_id: string, path: string) => new Gio.Settings({ schema_id, path }),
    new_with_backend: (schema_id: string, backend: Gio.SettingsBackend) =>
      new Gio.Settings({ schema_id, backend }),
    new_with_backend_and_path: (schema_id: string, backend: Gio.SettingsBackend, path: string) =>
      new Gio.Settings({ schema_id, backend, path }),
  });
  return guarded;
}
