#pragma once

#include <clocale>

namespace algograde {

/// libarchive converts names to and from the locale's character set, and loses those that it
/// cannot. This makes that set UTF-8, for one thread and one scope.
class Utf8LocaleScope {
 public:
  Utf8LocaleScope() : previous_(uselocale(utf8())) {}
  Utf8LocaleScope(const Utf8LocaleScope&) = delete;
  Utf8LocaleScope& operator=(const Utf8LocaleScope&) = delete;
  ~Utf8LocaleScope() { uselocale(previous_); }

 private:
  /// Null, which changes nothing, on a system that has neither locale.
  static locale_t utf8() {
    static const auto locale = [] {
      const auto plain = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
      return plain != nullptr ? plain : newlocale(LC_CTYPE_MASK, "en_US.UTF-8", nullptr);
    }();
    return locale;
  }

  locale_t previous_;
};

}  // namespace algograde
