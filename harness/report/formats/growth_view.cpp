#include "harness/report/formats/growth_view.hpp"

#include <fmt/format.h>

#include <cmath>

#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

std::string work_in_words(double work, bool is_timed) {
  return is_timed ? fmt::format("{:.3f}", work) : with_commas(static_cast<Int128>(work));
}

std::string decade_label(int exponent) {
  if (exponent < 3) return to_decimal(std::pow(10.0, exponent));
  const std::vector<std::string> units = {"", " k", " M", " G", " T", " P", " E"};
  return to_decimal(std::pow(10.0, exponent % 3)) + units[std::min(exponent / 3, 6)];
}

}  // namespace

Table growth_table(const Growth& growth) {
  constexpr std::size_t kRows = 5;
  Table table{{growth.variable, growth.is_timed ? "seconds" : "steps", "grew by"}};
  if (growth.series.empty()) return table;
  const auto& [shape, sizes, work] = growth.series.back();
  for (std::size_t i = sizes.size() - std::min(sizes.size(), kRows); i < sizes.size(); ++i) {
    table.rows.push_back(
        {{with_commas(sizes[i])},
         {work_in_words(work[i], growth.is_timed)},
         {i > 0 && work[i - 1] > 0 ? fmt::format("× {:.1f}", work[i] / work[i - 1]) : ""}});
  }
  return table;
}

std::string growth_as_text(const Growth& growth) {
  const Table table = growth_table(growth);
  const auto line = [](const std::string& size, const std::string& work,
                       const std::string& factor) {
    return fmt::format("{:>9} {:>15} {:>9}\n", size, work, factor);
  };
  std::string text = line(table.header[0], table.header[1], table.header[2]);
  for (const auto& row : table.rows) text += line(row[0].text, row[1].text, row[2].text);
  return text + fmt::format("With {}, doubling {} multiplies the work by about {}.\n",
                            printable(growth.bound), growth.variable,
                            to_two_places(std::pow(2.0, growth.bound_exponent)));
}

std::optional<Picture> growth_plot(const Growth& growth) {
  if (growth.series.empty() || growth.series.back().sizes.size() < 2) return std::nullopt;
  const std::vector<std::int64_t>& sizes = growth.series.back().sizes;
  std::vector<Point> yours;
  for (std::size_t i = 0; i < sizes.size(); ++i) {
    yours.push_back(
        {std::log10(std::max(static_cast<double>(sizes[i]), 1.0)),
         std::log10(std::max(growth.series.back().work[i], growth.is_timed ? 1e-6 : 1))});
  }
  const Point first = yours.front();
  const Point allowed{yours.back().x, first.y + growth.bound_exponent * (yours.back().x - first.x)};
  const auto [lowest, highest] = std::ranges::minmax(yours, {}, &Point::y);
  const int bottom = static_cast<int>(std::floor(lowest.y));
  const int top = static_cast<int>(std::floor(std::max(highest.y, allowed.y))) + 1;

  constexpr double kLeft = 52, kRight = 330, kTop = 44, kBottom = 220;
  const auto place = [&](Point point) {
    return Point{
        kLeft + (point.x - first.x) / std::max(allowed.x - first.x, 1e-9) * (kRight - kLeft),
        kBottom - (point.y - bottom) / (top - bottom) * (kBottom - kTop)};
  };
  using Anchor = Picture::Label::Anchor;
  const char* unit = growth.is_timed ? "seconds" : "steps";
  Picture plot{360, 262,
               fmt::format("Your {} against {}, beside the slope of {}.", unit, growth.variable,
                           growth.bound)};
  plot.lines = {{{kLeft, kTop}, {kLeft, kBottom}},
                {{kLeft, kBottom}, {kRight, kBottom}},
                {place(first), place(allowed), Emphasis::faint},
                {{kLeft, 14}, {kLeft + 24, 14}, Emphasis::chosen},
                {{kLeft + 130, 14}, {kLeft + 154, 14}, Emphasis::faint}};
  plot.labels = {{{kLeft + 30, 14}, std::string("your ") + unit, Anchor::start, true},
                 {{kLeft + 160, 14}, "slope of " + growth.bound, Anchor::start, true},
                 {{(kLeft + kRight) / 2, 252}, growth.variable}};
  for (int decade = bottom; decade <= top; ++decade) {
    const double y = place({first.x, static_cast<double>(decade)}).y;
    plot.lines.push_back({{kLeft - 4, y}, {kLeft, y}});
    plot.labels.push_back({{kLeft - 7, y}, decade_label(decade), Anchor::end, true});
  }
  for (std::size_t i = 0; i < yours.size(); ++i) {
    const Point at = place(yours[i]);
    if (i > 0) plot.lines.push_back({place(yours[i - 1]), at, Emphasis::chosen});
    plot.boxes.push_back({{at.x - 3, at.y - 3}, 6, 6, 3, Emphasis::chosen});
    if ((yours.size() - 1 - i) % 2 == 0) {
      plot.labels.push_back({{at.x, kBottom + 14}, with_commas(sizes[i]), Anchor::middle, true});
    }
  }
  return plot;
}

}  // namespace algograde
