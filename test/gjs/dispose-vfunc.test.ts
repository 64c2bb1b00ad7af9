import { Gtk } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import { assert_freed, close, equal, expect_logged, show, test } from 'xfc-gjs/testing';
import { make_log } from '../support/helpers.js';

test('vfunc_dispose runs once, after destroy, and leaves the widget readable', async () => {
  const log = make_log();
  class Note extends Gtk.Label {
    vfunc_dispose() {
      log.push('note');
      super.vfunc_dispose();
    }
  }
  class Memo extends Note {
    vfunc_dispose() {
      log.push('memo');
      super.vfunc_dispose();
    }
  }
  await assert_freed(async () => {
    const memo = new Memo('text');
    memo.signal_destroy().connect(log.slot('destroy'));
    await close(await show(memo));
    equal(memo.label, 'text');
    return memo;
  });
  equal(log.take(), ['destroy', 'memo', 'note']);
  new Note('a').run_dispose();
  equal(log, ['note']);
  new Adw.SplitButton().dispose();
});

test('an error in vfunc_dispose is reported, and the rest is disposed', () => {
  class Broken extends Gtk.Label {
    vfunc_dispose() {
      throw new Error('broken');
    }
  }
  expect_logged(/broken/);
  const window = new Gtk.Window({ child: new Broken() });
  window.dispose();
  equal(window.child, null);
});
