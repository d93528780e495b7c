#include "harness/problem/spec/bound_reader.hpp"

#include <fmt/format.h>

#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

/// Reads a sum of products, in which the sign for times may be left out, as in `n log n`.
class BoundReader {
 public:
  BoundReader(const Yaml& bound, const InstanceShape& shape) : bound_(bound), shape_(shape) {
    text_ = replace_all(replace_all(bound.text(), "²", "^2"), "³", "^3");
    for (const char* times : {"·", "×", "⋅"}) text_ = replace_all(text_, times, "*");
    text_ = replace_all(replace_all(replace_all(text_, "**", "^"), "√", "sqrt"), " ", "");
    rest_ = text_;
    if (rest_.starts_with("O(")) rest_.remove_prefix(1);
  }

  double read() {
    constexpr std::size_t kLongestBound = 100;
    if (text_.size() > kLongestBound) fail();
    const double exponent = sum();
    if (!rest_.empty() || !(exponent <= 6)) fail();
    return exponent;
  }

 private:
  [[noreturn]] void fail() const {
    bound_.fail(
        fmt::format("\"{}\" is not a bound like `n`, `n log n`, `n^3` or `n + m`, in the names of "
                    "the instance's numbers and at most of the sixth power",
                    excerpt(bound_.scalar)));
  }

  bool take(std::string_view token) { return take_prefix(rest_, token); }

  double number() {
    const std::string_view digits = rest_.substr(0, rest_.find_first_not_of("0123456789."));
    const auto value = parse_real(digits);
    if (!value || !take(digits)) fail();
    return *value;
  }

  double sum() {
    double exponent = product();
    while (take("+")) exponent = std::max(exponent, product());
    return exponent;
  }

  double product() {
    double exponent = factor();
    while (take("*") || !(rest_.empty() || rest_[0] == '+' || rest_[0] == ')'))
      exponent += factor();
    return exponent;
  }

  double factor() {
    const double exponent = base();
    return take("^") ? exponent * number() : exponent;
  }

  /// A list's own length goes by the list's name, as in `points log points`.
  std::string name_of(std::size_t slot) const {
    return replace_all(shape_.slots[slot].name, ".length", "");
  }

  /// The single number with the longest name that comes next.
  std::optional<std::size_t> next_field() const {
    std::optional<std::size_t> found;
    for (std::size_t s = 0; s < shape_.slots.size(); ++s) {
      const Slot& slot = shape_.slots[s];
      if (!(slot.is_single || slot.is_length()) || !rest_.starts_with(name_of(s))) continue;
      if (!found || name_of(s).size() > name_of(*found).size()) found = s;
    }
    return found;
  }

  /// What follows `log`, as in `log n`, `log^2 n`, `log2 n`, `log_2(n)` or `log 10^9`.
  void pass_over_logarithm() {
    if (take("_") || (!rest_.empty() && is_digit(rest_[0]))) {
      number();
      if (rest_.empty() || contains("+*)^", rest_.substr(0, 1))) return;
    }
    if (take("^")) number();
    base();
  }

  double base() {
    const auto field = next_field();
    // A field `l` or `s` is not the start of these two words.
    if (!field || name_of(*field).size() < 3) {
      if (take("sqrt")) return base() / 2;
      if (take("log")) {
        pass_over_logarithm();
        return 0;
      }
    }
    if (field && take(name_of(*field))) return shape_.grows_with_size(*field) ? 1 : 0;
    if (take("n")) return 1;
    if (!take("(")) {
      number();
      return 0;
    }
    const double exponent = sum();
    if (!take(")")) fail();
    return exponent;
  }

  const Yaml& bound_;
  const InstanceShape& shape_;
  std::string text_;
  std::string_view rest_;
};

}  // namespace

double exponent_of(const Yaml& bound, const InstanceShape& shape) {
  return BoundReader(bound, shape).read();
}

}  // namespace algograde
