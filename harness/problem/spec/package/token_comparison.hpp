#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "harness/problem/model/data.hpp"

namespace algograde {

/// The format's default output validator.
class TokenComparison {
 public:
  /// Throws InputError, naming `place`, for flags that it does not have.
  TokenComparison(const Words& flags, const std::string& place);

  /// Nothing if the output is right.
  std::optional<std::string> difference(std::string_view output, std::string_view answer) const;

 private:
  bool accepts(std::string_view given, std::string_view right) const;

  bool minds_case_ = false;
  bool minds_space_ = false;
  std::optional<double> absolute_;
  std::optional<double> relative_;
};

}  // namespace algograde
