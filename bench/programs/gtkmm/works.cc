#include <functional>
#include "after-paint.h"
#include <iostream>
#include <map>

using Figures = std::vector<double>;
using Work = std::function<void()>;

int calls = 0;

double time_of(const Work& work) {
  const auto start = g_get_monotonic_time();
  work();
  return (g_get_monotonic_time() - start) / 1000.0;
}

double time_to_frame(Gtk::Window& window, const Work& work) {
  const auto loop = Glib::MainLoop::create();
  return time_of([&] {
    work();
    window.queue_draw();
    after_paint(window, [loop] { loop->quit(); });
    loop->run();
  });
}

Figures buttons(Gtk::Window&) {
  return {time_of([] {
    auto box = Gtk::make_managed<Gtk::Box>(Gtk::Orientation::VERTICAL);
    for (int index = 0; index < 1000; index++) {
      auto button = Gtk::make_managed<Gtk::Button>("Button " + std::to_string(index));
      button->set_vexpand();
      button->signal_clicked().connect([index] { calls += index; });
      box->append(*button);
    }
  })};
}

Figures emit(Gtk::Window&) {
  Gtk::Button button;
  button.signal_clicked().connect([] { calls++; });
  const double took = time_of([&] {
    for (int count = 0; count < 100'000; count++) g_signal_emit_by_name(button.gobj(), "clicked");
  });
  return calls == 100'000 ? Figures{took} : Figures{};
}

Figures own_signal(Gtk::Window&) {
  sigc::signal<void(int)> counted;
  counted.connect([](int step) { calls += step; });
  const double took = time_of([&] {
    for (int count = 0; count < 100'000; count++) counted.emit(1);
  });
  return calls == 100'000 ? Figures{took} : Figures{};
}

Figures table(Gtk::Window& window) {
  auto grid = Gtk::make_managed<Gtk::Grid>();
  for (int row = 0; row < 30; row++)
    for (int column = 0; column < 30; column++) {
      auto label = Gtk::make_managed<Gtk::Label>(std::to_string((row + column) % 10));
      label->set_expand();
      grid->attach(*label, column, row);
    }
  time_to_frame(window, [&] { window.set_child(*grid); });
  return {time_of([&] {
    for (int size = 1000, minimum, natural, baselines[2]; size < 7000; size += 30) {
      grid->measure(Gtk::Orientation::HORIZONTAL, -1, minimum, natural, baselines[0], baselines[1]);
      grid->measure(Gtk::Orientation::VERTICAL, size, minimum, natural, baselines[0], baselines[1]);
      grid->size_allocate({0, 0, size, size}, -1);
    }
  })};
}

struct Data {
  Glib::ustring name;
  int size;
};

struct Row : Glib::Object {
  const Data& data;
  explicit Row(const Data& data) : data(data) {}
};

const Data& data_of(const Glib::RefPtr<Glib::ObjectBase>& item) {
  return std::dynamic_pointer_cast<Row>(item)->data;
}

Figures long_list(Gtk::Window& window) {
  static std::vector<Data> rows;
  for (int index = 0; index < 100'000; index++) rows.push_back({"Row " + std::to_string(index), index * 7919 % 100'003});
  const auto sorted = Gtk::SortListModel::create({}, {});

  const double show = time_to_frame(window, [&] {
    std::vector<Glib::RefPtr<Row>> items;
    for (const auto& data : rows) items.push_back(Glib::make_refptr_for_instance(new Row(data)));
    const auto store = Gio::ListStore<Row>::create();
    store->splice(0, 0, items);
    sorted->set_model(store);
    const auto factory = Gtk::SignalListItemFactory::create();
    factory->signal_setup().connect([](const auto& row) {
      row->set_child(*Gtk::make_managed<Gtk::Label>("", Gtk::Align::START));
    });
    factory->signal_bind().connect([](const auto& row) {
      static_cast<Gtk::Label*>(row->get_child())->set_text(data_of(row->get_item()).name);
    });
    auto scroller = Gtk::make_managed<Gtk::ScrolledWindow>();
    scroller->set_child(*Gtk::make_managed<Gtk::ListView>(Gtk::SingleSelection::create(sorted), factory));
    window.set_child(*scroller);
  });

  // gtkmm has no CustomSorter. This one is faster, since GTK keeps its keys.
  const auto key = Gtk::ClosureExpression<int>::create([](const Glib::RefPtr<Glib::ObjectBase>& item) {
    return data_of(item).size;
  });
  return {show, time_to_frame(window, [&] { sorted->set_sorter(Gtk::NumericSorter<int>::create(key)); })};
}

int main(int, char* argv[]) {
  const std::map<std::string, Figures (*)(Gtk::Window&)> works = {
    {"buttons", buttons}, {"emit", emit}, {"signal", own_signal}, {"table", table}, {"list", long_list},
  };
  const auto application = Gtk::Application::create(); // only to set gtkmm up: it is never run
  gtk_init();
  Gtk::Window window;
  window.set_default_size(400, 300);
  time_to_frame(window, [&] { window.present(); });
  for (const double figure : works.at(argv[1])(window)) std::cout << figure << ' ';
  std::cout << std::endl;
}
