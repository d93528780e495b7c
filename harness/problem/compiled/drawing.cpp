#include "harness/problem/compiled/drawing.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

using Anchor = Picture::Label::Anchor;

constexpr double kMargin = 8;
constexpr double kGap = 10;
constexpr double kNodeHeight = 36;
constexpr double kUnnamedNodeHeight = 24;
constexpr double kNoteLineHeight = 15;

double text_width(const std::string& text, bool small) {
  constexpr double kEmsPerCharacter = 0.64;  // a digit of DejaVu Sans, the widest usual fallback
  constexpr double kExtraEmsPerSign = 0.2;
  const auto signs =
      std::ranges::count_if(text, [](char c) { return c == '#' || c == '=' || c == '+'; });
  return (small ? Picture::kSmallFontSize : Picture::kFontSize) *
         (kEmsPerCharacter * static_cast<double>(display_width(text)) +
          kExtraEmsPerSign * static_cast<double>(signs));
}

double width_of(const Node& node) {
  constexpr double kPadding = 14;
  return std::max({text_width(node.name, true), text_width(node.text, false), 18.0}) + kPadding;
}

double height_of(const Node& node) { return node.name.empty() ? kUnnamedNodeHeight : kNodeHeight; }

void add_node(Picture& picture, const Node& node, Point centre, double width) {
  const double height = height_of(node);
  const bool named = !node.name.empty();
  picture.boxes.push_back({{centre.x - width / 2, centre.y - height / 2},
                           width,
                           height,
                           named ? 6 : height / 2,
                           node.emphasis});
  if (named) picture.labels.push_back({{centre.x, centre.y - 8}, node.name, Anchor::middle, true});
  picture.labels.push_back({{centre.x, centre.y + (named ? 7 : 0)}, node.text});
}

/// Lines are left out: each ends at a box.
Picture::Box bounds_of(const Picture& picture) {
  std::vector<Picture::Box> areas = picture.boxes;
  for (const Picture::Label& label : picture.labels) areas.push_back(extent_of(label));
  if (areas.empty()) return {};
  Point low = areas.front().corner;
  Point high = low;
  for (const Picture::Box& area : areas) {
    low = {std::min(low.x, area.corner.x), std::min(low.y, area.corner.y)};
    high = {std::max(high.x, area.corner.x + area.width),
            std::max(high.y, area.corner.y + area.height)};
  }
  return {low, high.x - low.x, high.y - low.y};
}

void add_notes(Picture& picture, const std::vector<std::string>& notes) {
  constexpr double kNarrowestNotes = 300;
  const Picture::Box drawing = bounds_of(picture);
  const auto columns =
      static_cast<std::size_t>(std::max(drawing.width, kNarrowestNotes) / text_width("0", true));
  Point at = {drawing.corner.x, drawing.corner.y + drawing.height + 4};
  const std::string text = wrap(join(notes, "\n"), columns);
  for (const std::string_view line : split_lines(text)) {
    at.y += kNoteLineHeight;
    picture.labels.push_back({at, std::string(line), Anchor::start, true});
  }
}

/// Adds the legend and frames whatever was drawn.
Picture finished(Picture picture, const Legend& legend) {
  add_notes(picture, legend.notes);
  const Picture::Box bounds = bounds_of(picture);
  const auto shift = [&](Point& point) {
    point = {point.x - bounds.corner.x + kMargin, point.y - bounds.corner.y + kMargin};
  };
  for (Picture::Line& line : picture.lines) {
    shift(line.from);
    shift(line.to);
  }
  for (Picture::Box& box : picture.boxes) shift(box.corner);
  for (Picture::Label& label : picture.labels) shift(label.at);
  picture.width = std::ceil(bounds.width + 2 * kMargin);
  picture.height = std::ceil(bounds.height + 2 * kMargin);
  picture.description = legend.description;
  return picture;
}

/// Each node is a step right of the one before, or as far as it takes to clear its own row.
std::vector<Point> centres_of(const std::vector<TreeNode>& nodes) {
  constexpr double kStep = 20;
  constexpr double kRowHeight = 58;
  std::map<std::size_t, double> free_from;
  std::vector<Point> centres;
  double x = 0;
  for (const TreeNode& node : nodes) {
    const double half = width_of(node.node) / 2;
    x += kStep;
    if (free_from.contains(node.row)) x = std::max(x, free_from[node.row] + half);
    free_from[node.row] = x + half + kGap;
    centres.push_back({x, kRowHeight * static_cast<double>(node.row)});
  }
  return centres;
}

void append_subtrees(const std::vector<TreeNode>& nodes, std::optional<std::size_t> parent,
                     const std::string& indent, std::string& text) {
  std::vector<std::size_t> children;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    if (nodes[i].parent == parent) children.push_back(i);
  }
  for (const std::size_t child : children) {
    const auto& [name, weight, emphasis] = nodes[child].node;
    const bool last = child == children.back();
    if (parent) {
      const std::string side = child < *parent ? "left" : "right";
      text += indent + (last ? "└─ " : "├─ ") +
              (nodes[child].edge.empty() ? side : nodes[child].edge) + ": ";
    }
    text += (name.empty() ? "" : name + " ") + "(" + weight + ")\n";
    append_subtrees(nodes, child, parent ? indent + (last ? "   " : "│  ") : "", text);
  }
}

}  // namespace

Picture draw_path(const std::vector<Node>& nodes, const Legend& legend) {
  constexpr double kWidestRow = 560;
  constexpr double kEdge = 18;
  double width = 0;
  for (const Node& node : nodes) width = std::max(width, width_of(node));
  const auto per_row = static_cast<std::size_t>(std::max(2.0, kWidestRow / (width + kEdge)));

  Picture picture;
  Point previous;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    const std::size_t row = i / per_row;
    const std::size_t column = row % 2 == 0 ? i % per_row : per_row - 1 - i % per_row;
    const Point centre = {static_cast<double>(column) * (width + kEdge),
                          static_cast<double>(row) * (kNodeHeight + kEdge)};
    add_node(picture, nodes[i], centre, width);
    if (i > 0) picture.lines.push_back({previous, centre});
    previous = centre;
  }
  return finished(std::move(picture), legend);
}

Picture draw_tree(const std::vector<TreeNode>& nodes, const Legend& legend) {
  const std::vector<Point> centres = centres_of(nodes);
  Picture picture;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    const auto& [node, row, parent, edge] = nodes[i];
    add_node(picture, node, centres[i], width_of(node));
    if (!parent) continue;
    // From the bottom of one row to the top of the next, so that no line passes behind a node.
    const Point from = {centres[*parent].x,
                        centres[*parent].y + height_of(nodes[*parent].node) / 2};
    const Point to = {centres[i].x, centres[i].y - height_of(node) / 2};
    picture.lines.push_back({from, to});
    if (edge.empty()) continue;
    // Just above the child, on the side away from the line.
    const bool is_left = to.x < from.x;
    picture.labels.push_back(
        {{to.x + (is_left ? -3 : 3), to.y - 8}, edge, is_left ? Anchor::end : Anchor::start, true});
  }
  return finished(std::move(picture), legend);
}

Picture draw_bars(const std::vector<std::string>& headings, const std::vector<Bar>& bars,
                  const Legend& legend) {
  constexpr double kTrack = 180;
  constexpr double kTrackHeight = 20;
  constexpr double kInset = 4;
  constexpr double kThinnestBar = 2;
  Picture picture;
  picture.labels = {{{-kGap, 0}, headings.at(0), Anchor::end, true},
                    {{kTrack / 2, 0}, headings.at(1), Anchor::middle, true},
                    {{kTrack + kGap, 0}, headings.at(2), Anchor::start, true}};
  double y = 0;
  for (const Bar& bar : bars) {
    y += kTrackHeight + 5;
    picture.labels.push_back({{-kGap, y}, bar.before, Anchor::end});
    picture.labels.push_back({{kTrack + kGap, y}, bar.after, Anchor::start});
    picture.boxes.push_back({{0, y - kTrackHeight / 2},
                             kTrack,
                             kTrackHeight,
                             0,
                             bar.faulty ? Emphasis::faulty : Emphasis::faint});
    if (bar.end <= bar.start) continue;
    const auto x_of = [](double share) {
      return kInset + std::clamp(share, 0.0, 1.0) * (kTrack - 2 * kInset - kThinnestBar);
    };
    picture.boxes.push_back({{x_of(bar.start), y - kTrackHeight / 2 + kInset},
                             x_of(bar.end) - x_of(bar.start) + kThinnestBar,
                             kTrackHeight - 2 * kInset,
                             0,
                             Emphasis::chosen});
  }
  return finished(std::move(picture), legend);
}

std::string tree_as_text(const std::vector<TreeNode>& nodes) {
  std::string text;
  append_subtrees(nodes, std::nullopt, "", text);
  return text;
}

Picture::Box extent_of(const Picture::Label& label) {
  const double width = text_width(label.text, label.small);
  const double height = label.small ? Picture::kSmallFontSize : Picture::kFontSize;
  double left = label.at.x;
  if (label.anchor != Anchor::start) left -= label.anchor == Anchor::end ? width : width / 2;
  return {{left, label.at.y - height / 2}, width, height};
}

}  // namespace algograde
