#include <fmt/format.h>

#include <cmath>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/exam/marking/marking.hpp"

namespace algograde {

NewPoints read_new_points(const Exam& exam, const std::vector<std::string>& settings) {
  constexpr double kMostPoints = 1000;
  NewPoints changed;
  for (const std::string& setting : settings) {
    const auto refuse = [&](const char* cause) {
      return InputError(fmt::format("--points {}: {}", excerpt(setting), cause));
    };
    const std::size_t sign = setting.find('=');
    const double number =
        sign != std::string::npos ? parse_decimal(setting.substr(sign + 1)).value_or(-1) : -1;
    if (number < 0 || number > kMostPoints)
      throw refuse("write a question or a part and its points, as in q2=0 or 1b=5");
    const std::vector<PartPlace> places = parts_titled(exam, setting.substr(0, sign));
    if (places.empty()) throw refuse("the exam has no such question or part");
    const auto printed = [&](PartPlace place) {
      return exam.questions[place.question].parts[place.part].points;
    };
    Points old_left = 0;
    for (const PartPlace place : places) old_left += printed(place);
    Points left = std::llround(number * kOnePoint);
    if (old_left == 0 && left > 0)
      throw refuse("it has 0 points in the exam spec; change them there");
    // A question's parts keep their proportions.
    for (const PartPlace place : places) {
      left -= changed[place] = old_left > 0 ? left * printed(place) / old_left : 0;
      old_left -= printed(place);
    }
  }
  return changed;
}

}  // namespace algograde
