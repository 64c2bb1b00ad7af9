import type Gdk from 'gi://Gdk?version=4.0';

let current: Gdk.Event | null = null;

/** The key, button, touch, motion or scroll event whose slots are running. Its position is in its surface. */
export function current_event(): Gdk.Event | null {
  return current;
}

export function with_current_event<T>(event: Gdk.Event, work: () => T): T {
  const outer = current;
  current = event;
  try {
    return work();
  } finally {
    current = outer;
  }
}
