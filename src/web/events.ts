// Events as Node has them: there is no tree of targets, so nothing bubbles.
import { report, watch_promise } from '../object/errors.js';
import { define_interface, options_of, require_arguments, to_text } from './interface.js';

interface Dispatch {
  target: EventTarget | null;
  is_running: boolean;
  is_passive: boolean;
  is_cut_short: boolean;
  is_trusted: boolean;
}

let dispatch_of: (event: unknown) => Dispatch | undefined;

export class Event {
  readonly #type: string;
  readonly #options: Required<EventInit>;
  readonly #time = performance.now();
  readonly #dispatch: Dispatch = {
    target: null,
    is_running: false,
    is_passive: false,
    is_cut_short: false,
    is_trusted: false,
  };
  #is_prevented = false;
  #is_stopped = false;

  static {
    dispatch_of = (event) => (event instanceof Object && #dispatch in event ? event.#dispatch : undefined);
  }

  constructor(...args: [type: string, options?: EventInit | undefined]) {
    require_arguments('new Event()', args, 1);
    this.#type = to_text(args[0]);
    const { bubbles, cancelable, composed } = options_of('new Event()', args[1]);
    this.#options = { bubbles: !!bubbles, cancelable: !!cancelable, composed: !!composed };
  }

  get type(): string {
    return this.#type;
  }
  get bubbles(): boolean {
    return this.#options.bubbles;
  }
  get cancelable(): boolean {
    return this.#options.cancelable;
  }
  get composed(): boolean {
    return this.#options.composed;
  }
  get timeStamp(): number {
    return this.#time;
  }
  get isTrusted(): boolean {
    return this.#dispatch.is_trusted;
  }
  get target(): EventTarget | null {
    return this.#dispatch.target;
  }
  get srcElement(): EventTarget | null {
    return this.#dispatch.target;
  }
  get currentTarget(): EventTarget | null {
    return this.#dispatch.is_running ? this.#dispatch.target : null;
  }
  get eventPhase(): number {
    return this.#dispatch.is_running ? 2 : 0;
  }
  get defaultPrevented(): boolean {
    return this.#is_prevented;
  }
  get returnValue(): boolean {
    return !this.#is_prevented;
  }
  get cancelBubble(): boolean {
    return this.#is_stopped;
  }
  set cancelBubble(stop: boolean) {
    if (stop) this.#is_stopped = true;
  }

  composedPath(): EventTarget[] {
    return this.currentTarget ? [this.currentTarget] : [];
  }
  preventDefault(): void {
    if (this.#options.cancelable && !this.#dispatch.is_passive) this.#is_prevented = true;
  }
  stopPropagation(): void {
    this.#is_stopped = true;
  }
  stopImmediatePropagation(): void {
    this.#is_stopped = this.#dispatch.is_cut_short = true;
  }
}

export class CustomEvent extends Event {
  readonly #detail: unknown;

  constructor(...args: [type: string, options?: CustomEventInit<unknown>]) {
    super(...args);
    this.#detail = args[1]?.detail ?? null;
  }

  get detail(): unknown {
    return this.#detail;
  }
}

type Callback = ((event: Event) => unknown) | { handleEvent?(event: Event): unknown };

interface Listener {
  callback: Callback;
  capture: boolean;
  once: boolean;
  passive: boolean;
  /** Takes it off the signal that would remove it. */
  release?: () => void;
}

/** The listeners of a target, by the type of event. */
export class Listeners {
  readonly #by_type = new Map<string, Set<Listener>>();
  /** Called when a listener has come or gone. */
  on_change: (() => void) | undefined;

  of(type: string): Listener[] {
    return [...(this.#by_type.get(type) ?? [])];
  }
  has(type: string): boolean {
    return this.#by_type.has(type);
  }

  find(type: string, callback: Callback, capture: boolean): Listener | undefined {
    for (const each of this.#by_type.get(type) ?? [])
      if (each.callback === callback && each.capture === capture) return each;
    return undefined;
  }

  add(type: string, listener: Listener): void {
    this.#by_type.set(type, (this.#by_type.get(type) ?? new Set<Listener>()).add(listener));
    this.on_change?.();
  }

  remove(type: string, listener: Listener): void {
    const listeners = this.#by_type.get(type);
    if (!listeners?.delete(listener)) return;
    if (listeners.size === 0) this.#by_type.delete(type);
    listener.release?.();
    this.on_change?.();
  }

  call(type: string, event: Event, dispatch: Dispatch): void {
    for (const listener of this.of(type)) {
      if (dispatch.is_cut_short) break;
      if (!this.#by_type.get(type)?.has(listener)) continue;
      if (listener.once) this.remove(type, listener);
      const { callback } = listener;
      dispatch.is_passive = listener.passive;
      try {
        watch_promise(
          typeof callback === 'function'
            ? callback.call(dispatch.target, event)
            : callback.handleEvent?.(event),
        );
      } catch (error) {
        report(error);
      }
    }
  }
}

let private_listeners: (target: EventTarget) => Listeners;

type Registration = [
  type: string,
  callback: Callback | null | undefined,
  options?: AddEventListenerOptions | boolean | null,
];

export class EventTarget {
  readonly #listeners = new Listeners();

  static {
    private_listeners = (target) => target.#listeners;
  }

  addEventListener(...args: Registration): void {
    const { type, callback, capture, once, passive, signal } = read_registration('addEventListener()', args);
    if (signal !== undefined && !('aborted' in Object(signal)))
      throw new TypeError('The "signal" of addEventListener() must be an AbortSignal.');
    if (!callback || signal?.aborted || this.#listeners.find(type, callback, !!capture)) return;

    const listener: Listener = { callback, capture: !!capture, once: !!once, passive: !!passive };
    this.#listeners.add(type, listener);
    if (!signal) return;
    const remove = (): void => this.#listeners.remove(type, listener);
    signal.addEventListener('abort', remove);
    listener.release = () => signal.removeEventListener('abort', remove);
  }

  removeEventListener(...args: Registration): void {
    const { type, callback, capture } = read_registration('removeEventListener()', args);
    const listener = callback && this.#listeners.find(type, callback, !!capture);
    if (listener) this.#listeners.remove(type, listener);
  }

  dispatchEvent(event: Event): boolean {
    return dispatch_event(this, event, false);
  }
}

function read_registration(
  caller: string,
  args: Registration,
): AddEventListenerOptions & { type: string; callback: Registration[1] } {
  require_arguments(caller, args, 2);
  const [type, callback, options] = args;
  if (callback !== undefined && callback !== null && Object(callback) !== callback)
    throw new TypeError(`The listener of ${caller} must be a function, or an object with handleEvent().`);
  const {
    capture = false,
    once = false,
    passive = false,
    signal,
  } = typeof options === 'boolean' ? { capture: options } : options_of(caller, options);
  return { type: to_text(type), callback, capture, once, passive, signal };
}

export const listeners_of = (target: EventTarget): Listeners => private_listeners(target);

/** @param is_trusted whether it comes from the platform, and not from the program */
export function dispatch_event(target: EventTarget, event: Event, is_trusted: boolean): boolean {
  const [listeners, dispatch] = [listeners_of(target), dispatch_of(event)];
  if (!dispatch) throw new TypeError('dispatchEvent() needs an Event.');
  if (dispatch.is_running)
    throw new DOMException(`The event "${event.type}" is already being dispatched`, 'InvalidStateError');
  Object.assign(dispatch, { target, is_trusted, is_running: true });
  listeners.call(event.type, event, dispatch);
  dispatch.is_running = dispatch.is_passive = dispatch.is_cut_short = false;
  return !event.defaultPrevented;
}

define_interface(Event, { NONE: 0, CAPTURING_PHASE: 1, AT_TARGET: 2, BUBBLING_PHASE: 3 });
define_interface(CustomEvent);
define_interface(EventTarget);
