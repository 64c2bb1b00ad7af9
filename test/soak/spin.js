import assert from 'node:assert/strict';

/** Waits without a timer, since a write is over in less time than one takes. */
export function spin_until(condition) {
  for (const deadline = Date.now() + 60_000; !condition();)
    assert.ok(Date.now() < deadline, 'no write began');
}
