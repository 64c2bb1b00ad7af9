import { _, save_file, type Gio } from 'xfc-gjs';
import type { Progress } from './progress.js';
import { inspect, stamp_on_disk } from './read.js';
import { ChangedOnDisk, Refusal } from './refusal.js';

/** Says from its stamp whether what is on disk may be replaced. */
export type Consent = (stamp: string) => boolean;

/** Saves these bytes, or throws. What `save_file()` would refuse is refused first, in the user's language. */
export async function write_file(
  file: Gio.File,
  bytes: Uint8Array,
  consent: Consent,
  progress: Progress,
): Promise<void> {
  const old = await inspect(file, 'access::can-write');
  if (old?.has_attribute('access::can-write') && !old.get_attribute_boolean('access::can-write'))
    throw new Refusal(_('The file is read-only.'));

  await save_file(file, bytes, {
    progress,
    async before_replace() {
      if (!consent(await stamp_on_disk(file)))
        throw new ChangedOnDisk(_('Another program has changed it since it was opened.'));
    },
  });
}
