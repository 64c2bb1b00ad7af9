// A twin of XfcApp's window, with its actions, keys and settings. The actions do nothing.
#include "after-paint.h"
#include <iostream>
#include <libintl.h>

struct Command {
  std::string name, key;
  bool enabled;
};

const Command COMMANDS[] = {
  {"new", "n", true},  {"open", "o", true},  {"save", "s", true},         {"save-as", "<shift>s", true},
  {"quit", "q", true}, {"undo", "z", false}, {"redo", "<shift>z", false}, {"cut", "x", false},
  {"copy", "c", false}, {"paste", "v", false}, {"clear", "", false},      {"preferences", "comma", true},
  {"about", "", true},
};

void activate(Gtk::Application& application, const char* ui_file) {
  for (const auto& command : COMMANDS) {
    application.add_action(command.name, [&] { std::cout << command.name << std::endl; })->set_enabled(command.enabled);
    if (!command.key.empty()) application.set_accel_for_action("app." + command.name, "<control>" + command.key);
  }
  Gtk::Window::set_default_icon_name(application.get_id());
  const auto builder = Gtk::Builder::create_from_file(ui_file);
  const auto window = builder->get_widget<Gtk::Window>("window");
  const auto editor = builder->get_widget<Gtk::TextView>("editor");
  const auto settings = Gio::Settings::create(application.get_id());
  window->set_default_size(settings->get_int("window-width"), settings->get_int("window-height"));
  editor->get_buffer()->signal_changed().connect([window] { window->set_title("*Untitled"); });
  const auto update_paste = [&application, editor] {
    const auto formats = gdk_content_formats_union_deserialize_gtypes(editor->get_clipboard()->get_formats()->gobj_copy());
    const auto paste = std::dynamic_pointer_cast<Gio::SimpleAction>(application.lookup_action("paste"));
    paste->set_enabled(Glib::wrap(formats)->contain_gtype(G_TYPE_STRING));
  };
  editor->get_clipboard()->signal_changed().connect(update_paste);
  update_paste();
  for (const char* key : {"toolbar-style", "progress-side", "wrap"}) {
    settings->signal_changed(key).connect([](const Glib::ustring& key) { std::cout << key << std::endl; });
    Glib::VariantBase value;
    settings->get_value(key, value);
  }
  const auto open_menu = [](auto...) { std::cout << "menu" << std::endl; };
  builder->get_object<Gtk::GestureClick>("click")->signal_pressed().connect(open_menu);
  builder->get_object<Gtk::GestureLongPress>("touch")->signal_pressed().connect(open_menu);
  editor->grab_focus();
  window->signal_map().connect([window] {
    after_paint(*window, [] { std::cout << "frame" << std::endl; });
  });
  application.add_window(*window);
  window->present();
}

int main(int, char* argv[]) {
  textdomain("xfcapp");
  const auto application = Gtk::Application::create("org.example.XfcApp");
  application->signal_activate().connect([&] { activate(*application, argv[1]); });
  return application->run();
}
