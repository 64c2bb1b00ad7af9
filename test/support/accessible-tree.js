// Prints, as JSON, what a screen reader would find on the desktop. Run it with "gjs -m".
import Atspi from 'gi://Atspi?version=2.0';

const STATES = ['CHECKED', 'PRESSED', 'SENSITIVE', 'FOCUSED'];

const children = (node) =>
  Array.from({ length: node.get_child_count() }, (_, index) => node.get_child_at_index(index));

function flatten(node, window) {
  const { x, y, width, height } = node.get_component_iface()?.get_extents(Atspi.CoordType.WINDOW) ?? {}; // a stack's page has no place
  const states = node.get_state_set();
  const entry = {
    window,
    role: node.get_role_name().replace('push button', 'button'), // the name changed in version 2.52
    name: node.get_name(),
    states: STATES.filter((state) => states.contains(Atspi.StateType[state])).map((state) =>
      state.toLowerCase(),
    ),
    rect: { x, y, width, height },
  };
  return [entry, ...children(node).flatMap((child) => flatten(child, window))];
}

const windows = children(Atspi.get_desktop(0)).flatMap(children);
print(JSON.stringify(windows.flatMap((window) => flatten(window, window.get_name()))));
