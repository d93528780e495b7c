#pragma once

#include <cstdint>
#include <optional>

namespace algograde {

/// Decides how long a case is waited for, from what the submission has done so far. A case gets
/// less than its limit only after marks are lost to time, and never if the measurements say that it
/// could finish.
///
/// Times are in seconds before the language's time factor. An extent is how large an input is.
class Patience {
 public:
  /// Work that grows as a power of the extent.
  struct Forecast {
    double extent = 0;
    double seconds = 0;
    double exponent = 0;

    double seconds_at(double other_extent) const;
  };

  /// `shortest` is more than a small case needs, with the start of its process.
  explicit Patience(double shortest) : shortest_(shortest) {}

  void note_pass(double extent, double seconds);
  void note_timeout(double extent, double limit);
  /// For growth that was judged too steep on every shape that was tried.
  void note_growth(Forecast forecast) { forecast_ = forecast; }

  bool has_waited() const { return timeout_.has_value(); }
  /// Whether the case would be far past its limit.
  bool is_hopeless(double extent, double limit) const;

  /// What decides the case: its limit, or less. It earns nothing unless a case of `largest_extent`
  /// passes too.
  double deciding_limit(double extent, double largest_extent, double limit) const;
  /// Long enough for cases like those so far. Passing it decides nothing.
  double trial_limit(double limit) const;
  /// For telling whether a small case hangs.
  double limit_for_hangs(double limit) const;

 private:
  double shortest_;
  double slowest_ = 0;
  double largest_ = 0;
  std::optional<Forecast> timeout_;
  std::optional<Forecast> forecast_;
};

}  // namespace algograde
