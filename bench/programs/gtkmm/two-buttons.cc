#include "after-paint.h"
#include <iostream>

class TwoButtons : public Gtk::Window {
public:
  TwoButtons() {
    set_title("Two Buttons");
    box.set_margin(10);
    for (const char* label : {"Button 1", "Button 2"}) {
      auto button = Gtk::make_managed<Gtk::Button>(label);
      button->set_hexpand();
      button->signal_clicked().connect([label] { std::cout << label << std::endl; });
      box.append(*button);
    }
    set_child(box);
    signal_map().connect([this] {
      after_paint(*this, [] { std::cout << "frame" << std::endl; });
    });
  }

private:
  Gtk::Box box;
};

int main() {
  const auto application = Gtk::Application::create(); // only to set gtkmm up: it is never run
  gtk_init();
  TwoButtons window;
  window.present();
  Glib::MainLoop::create()->run();
}
