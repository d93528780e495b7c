#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/problem/compiled/lesson.hpp"

// The three layouts that pictures are made from: a path, a tree and a chart of bars.

namespace algograde {

/// A rounded box with a number in it.
struct Node {
  std::string name;  ///< in small type above the text; may be empty
  std::string text;
  Emphasis emphasis = Emphasis::plain;
};

struct TreeNode {
  Node node;
  std::size_t row = 0;                ///< from the top
  std::optional<std::size_t> parent;  ///< its position in the list; one row higher
  std::string edge;                   ///< written beside the line to the parent
};

/// A stretch of a track that runs from 0 to 1, with text on both sides.
struct Bar {
  std::string before;
  double start = 0, end = 0;
  std::string after;
  bool faulty = false;
};

/// What a picture says in words.
struct Legend {
  std::string description;         ///< for readers who cannot see it
  std::vector<std::string> notes;  ///< paragraphs under the drawing
};

/// Nodes joined in a line, which winds back and forth where it is long.
Picture draw_path(const std::vector<Node>& nodes, const Legend& legend);

/// The nodes come in order from left to right. There may be several roots.
Picture draw_tree(const std::vector<TreeNode>& nodes, const Legend& legend);

/// One bar a row, under a heading for each of the three columns.
Picture draw_bars(const std::vector<std::string>& headings, const std::vector<Bar>& bars,
                  const Legend& legend);

/// The same tree as indented lines, for a terminal.
std::string tree_as_text(const std::vector<TreeNode>& nodes);

/// The area that a label covers in a wide sans-serif font.
Picture::Box extent_of(const Picture::Label& label);

}  // namespace algograde
