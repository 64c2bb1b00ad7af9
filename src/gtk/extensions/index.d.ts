// Each file here declares members of a library's classes, and has an extend() that defines them.
// The bundler calls that first in a program that names one of those members.
import './abort-signal.js';
import './accel-groups.js';
import './action-proxies.js';
import './allocation.js';
import './box.js';
import './crossing-events.js';
import './event-masks.js';
import './expose.js';
import './files-dropped.js';
import './focus-events.js';
import './input-events.js';
import './own-style.js';
import './paned.js';
import './redrawing.js';
import './shadow.js';
import './size-request.js';
import './toolbar-context-menu.js';
import './toolbar-overflow.js';
import './type-queries.js';
import './update-policy.js';
import './widget-data.js';
import './widget-state.js';
