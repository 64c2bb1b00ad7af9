// Each file here declares members of a library's classes, and has an extend() that defines them.
// The bundler calls that first in a program that names one of those members.
import './abort-signal.js';
import './accel-groups.js';
import './box.js';
import './event-masks.js';
import './files-dropped.js';
import './input-events.js';
import './paned.js';
import './shadow.js';
import './type-queries.js';
import './update-policy.js';
