#pragma once
#include <functional>
#include <gtkmm.h>

// Calls `slot` at the end of each frame of `window`. gtkmm 4.8 does not wrap this signal.
inline void after_paint(Gtk::Window& window, const std::function<void()>& slot) {
  using Slot = std::function<void()>;
  const auto call = +[](GdkFrameClock*, Slot* slot) { (*slot)(); };
  g_signal_connect(window.get_frame_clock()->gobj(), "after-paint", G_CALLBACK(call), new Slot(slot));
}
