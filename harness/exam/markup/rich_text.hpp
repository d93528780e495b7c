#pragma once

#include <string>
#include <string_view>

namespace algograde {

/// One text, ready for both kinds of paper.
struct RichText {
  std::string html;
  std::string latex;

  RichText& operator+=(const RichText& more) {
    html += more.html;
    latex += more.latex;
    return *this;
  }
};

/// A text of its own, or one that goes on in a line that has begun.
enum class Flow { paragraphs, in_line };

/// Each line is a paragraph, and no sign means anything.
RichText from_plain_text(std::string_view text, Flow flow);

// These two throw std::invalid_argument for what cannot be printed.

/// CommonMark, with TeX's mathematics between `$` or `$$`. HTML in it stays text.
RichText from_markdown(std::string_view text, Flow flow);

/// The common part of TeX's mathematics. The HTML is MathML, which needs no script and no network.
RichText from_mathematics(std::string_view tex, bool is_displayed);

}  // namespace algograde
