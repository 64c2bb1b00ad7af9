// The types of what members.ts puts on GTK's own prototypes.
import '@girs/gtk-4.0';
import type Gio from '@girs/gio-2.0';
import type { SignalProxy } from '../object/proxies.js';
import type { StockId } from './widgets/stock-id.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Widget {
      /** Puts `child` into this container. Throws if it is full, or no container. */
      add(child: Widget): void;
      /** Removes the widget, emits `destroy` on it and its descendants, and ends their connections. */
      dispose(): void;
      /** Shows the widget and all that was put into it, but for popovers. */
      show_all(): void;
      /** Keeps `width` pixels free: inside a window or a popover, and around any other widget. */
      set_border_width(width: number): void;
      get_border_width(): number;
      /** @param flags `Gtk.CAN_DEFAULT`, `Gtk.CAN_FOCUS` or both */
      set_flags(flags: number): void;
      /** Makes this the widget that Enter activates in its window, now or once it is in one. */
      grab_default(): void;
      /** A cancellable that is cancelled when the widget is disposed. If you cancel it first, the next call gives a new one. */
      get_cancellable(): Gio.Cancellable;
      /** Starts async work with the widget's cancellable. A failure is reported, and a cancellation is not. */
      start_task(work: (cancellable: Gio.Cancellable) => Promise<unknown>): void;
      /** Emitted once, when the widget or an ancestor is disposed, or its window is closed. */
      signal_destroy(): SignalProxy<() => void>;
    }

    interface Window {
      /** The user asks to close the window. A slot that returns true keeps it open. */
      signal_delete_event(): SignalProxy<() => boolean>;
      /** The user asks to close the window. Return true to keep it open. The event is a `Gdk.EventAny`. */
      // eslint-disable-next-line @typescript-eslint/no-explicit-any -- an override may have an optional parameter of its own
      on_delete_event?(event?: any): boolean;
      /**
       * Makes each request to close wait for `check`, which may ask the user. The window closes if it gives true.
       *
       * @example this.set_close_check(() => this.ask_to_save());
       */
      set_close_check(check: (() => boolean | Promise<boolean>) | null): void;
      /** As `close()`, but waits for the close check, and tells whether the window has closed. */
      close_async(): Promise<boolean>;
      /**
       * Holds a logout up, and tells the user `reason`, until it is called with null or the window ends.
       *
       * @example this.set_unsaved_work(_('A note is not saved.'));
       */
      set_unsaved_work(reason: string | null): void;
    }

    namespace Button {
      /** What every button has from XFC, check and radio buttons too. */
      interface XfcMembers {
        /** Shows `image`, alone or with `label` below it, or beside it if `horizontal`. */
        set_image(image: Widget, label?: string, use_underline?: boolean, horizontal?: boolean): void;
        /** Shows the icon and the label of a stock item. */
        set_stock_id(stock_id: StockId): void;
        /** @param relief `Gtk.RELIEF_NORMAL`, `RELIEF_HALF` or `RELIEF_NONE` */
        set_relief(relief: number): void;
        get_relief(): number;
        /** Places the child, from 0 (start or top) to 1 (end or bottom). */
        set_alignment(xalign: number, yalign: number): void;

        /** The primary mouse button, or a finger, went down on the button. */
        signal_pressed(): SignalProxy<() => void>;
        on_pressed?(): void;
        /** It came up again, on the button or not. */
        signal_released(): SignalProxy<() => void>;
        on_released?(): void;
        /** The pointer entered the button. */
        signal_enter(): SignalProxy<() => void>;
        on_enter?(): void;
        /** The pointer left the button. */
        signal_leave(): SignalProxy<() => void>;
        on_leave?(): void;
      }
    }

    interface Button extends Button.XfcMembers {}

    interface CheckButton extends Button.XfcMembers {
      /** Follows each `toggled`, however the state was changed. */
      signal_clicked(): SignalProxy<() => void>;
      on_clicked?(): void;
    }
  }
}
