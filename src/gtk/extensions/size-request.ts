import { define_size_request } from '../events/size-request.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Widget {
      /** Tells the size that a widget of your own needs, by changing `requisition`. After `queue_resize()` it is asked again. */
      on_size_request(requisition: Requisition): void;
    }
  }
}

export function extend(): void {
  define_size_request();
}
