// Each line that ends in an error code must fail with that code, and no other line may fail.
import { Gio } from 'xfc-gjs';
import { after_each, answer_file_dialog, before_each, skip } from 'xfc-gjs/testing';

void answer_file_dialog(['notes.txt', Gio.File.new_for_path('list.txt')]);
void answer_file_dialog(null);
void answer_file_dialog(); // TS2554
void answer_file_dialog([null]); // TS2322

before_each(() => skip('needs GTK 4.10'));
before_each(() => skip()); // TS2554
after_each('clean up'); // TS2345
