#include "harness/exam/papers/latex_picture.hpp"

#include <fmt/format.h>

#include <array>
#include <cmath>
#include <numbers>

#include "harness/exam/markup/latex_text.hpp"

namespace algograde {
namespace {

const char* latex_style(Emphasis emphasis) {
  constexpr std::array kStyles = {"plain", "chosen", "faulty", "faint"};
  return kStyles.at(static_cast<std::size_t>(emphasis));
}

}  // namespace

std::string picture_as_latex(const Picture& picture) {
  const auto whole = [](double length) { return std::lround(length); };
  // LaTeX counts upwards from the bottom.
  const auto place = [&](Point point) {
    return fmt::format("{{{},{}}}", whole(point.x), whole(picture.height - point.y));
  };
  std::string text;
  for (const auto& [from, to, emphasis] : picture.lines) {
    const double angle = std::atan2(from.y - to.y, to.x - from.x) * 180 / std::numbers::pi;
    text += fmt::format("\\edge{{{}}}{}{{{}}}{{{}}}\n", latex_style(emphasis), place(from),
                        whole(angle), whole(std::hypot(to.x - from.x, to.y - from.y)));
  }
  for (const Picture::Box& box : picture.boxes) {
    text += fmt::format("\\node{{{}}}{}{{{}}}{{{}}}\n", latex_style(box.emphasis),
                        place({box.corner.x, box.corner.y + box.height}), whole(box.width),
                        whole(box.height));
  }
  for (const Picture::Label& label : picture.labels) {
    constexpr std::array kAnchors = {"l", "c", "r"};
    text += fmt::format("\\textat{{{}}}{}{{{}}}{{{}}}\n",
                        kAnchors.at(static_cast<std::size_t>(label.anchor)), place(label.at),
                        label.small ? "\\scriptsize" : "\\small", escape_latex(label.text));
  }
  return fmt::format("\\drawing{{{},{}}}{{%\n{}}}", whole(picture.width), whole(picture.height),
                     text);
}

}  // namespace algograde
