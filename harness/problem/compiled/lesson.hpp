#pragma once

#include <optional>
#include <string>
#include <vector>

// What a problem shows to people, free of any output format: writers turn it into text, HTML, SVG
// or LaTeX. All strings are plain UTF-8 text.

namespace algograde {

/// Styles differ in line and fill as well as colour, so that a picture works in black and white.
enum class Emphasis { plain, chosen, faulty, faint };

struct Point {
  double x = 0;
  double y = 0;  ///< downwards
};

/// A drawing in units of one CSS pixel, painted in the order of its members.
struct Picture {
  static constexpr double kFontSize = 14;
  static constexpr double kSmallFontSize = 11;

  struct Line {
    Point from, to;
    Emphasis emphasis = Emphasis::plain;
  };
  struct Box {
    Point corner;  ///< top left
    double width = 0, height = 0;
    double corner_radius = 0;  ///< half the height makes a circle or a pill
    Emphasis emphasis = Emphasis::plain;
  };
  struct Label {
    enum class Anchor { start, middle, end };
    Point at;  ///< the text is centred vertically on it
    std::string text;
    Anchor anchor = Anchor::middle;
    bool small = false;
  };

  double width = 0, height = 0;
  std::string description;  ///< one sentence, for readers who cannot see it
  std::vector<Line> lines;
  std::vector<Box> boxes;
  std::vector<Label> labels;
};

struct Table {
  struct Cell {
    std::string text;
    bool chosen = false;
  };
  std::vector<std::string> header;
  std::vector<std::vector<Cell>> rows;
};

/// One step of a worked solution.
struct Step {
  std::string title;
  std::string text;
  std::optional<Table> table;
  std::optional<Picture> picture;
  std::string picture_as_text;  ///< lines that stand for the picture in a terminal; may be empty
};

using Lesson = std::vector<Step>;

/// Lessons and pictures are made for instances of at most this many rows.
constexpr std::size_t kMostRowsShown = 20;

}  // namespace algograde
