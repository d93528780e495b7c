#include "harness/report/formats/feedback.hpp"

#include <fmt/core.h>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/text.hpp"
#include "harness/report/formats/growth_view.hpp"

namespace algograde {
namespace {

constexpr std::size_t kPageColumns = 78;
constexpr std::size_t kLabelColumns = 14;

struct Block {
  std::string label;
  std::vector<std::string> lines;

  std::size_t width() const {
    std::size_t widest = label.size();
    for (const std::string& line : lines) widest = std::max(widest, display_width(line));
    return widest;
  }
};

Block block_of(std::string label, std::string_view text, std::size_t most_lines) {
  constexpr std::size_t kColumns = kPageColumns - kLabelColumns;
  Block block{std::move(label)};
  const std::vector<std::string_view> lines = split_lines(text);
  for (const std::string_view line : lines) {
    if (block.lines.size() + 1 == most_lines && lines.size() > most_lines) {
      block.lines.emplace_back("...");
      break;
    }
    const std::string_view start =
        line.size() > kColumns ? cut_at_character(line, kColumns - 4) : line;
    block.lines.push_back(replace_all(start, "\t", " ") +
                          (start.size() < line.size() ? " ..." : ""));
  }
  if (block.lines.empty() || text == "\n") block.lines = {"(nothing)"};
  return block;
}

std::string padded(const std::string& text, std::size_t width) {
  return text + std::string(width - std::min(width, display_width(text)), ' ');
}

std::string stacked(const Block& block) {
  std::string text;
  for (const std::string& line : block.lines) {
    text += padded(text.empty() ? block.label : "", kLabelColumns) + line + "\n";
  }
  return text;
}

/// Nothing if they do not fit.
std::string side_by_side(const std::vector<Block>& blocks) {
  constexpr std::size_t kGap = 4;
  std::size_t rows = 0;
  std::size_t columns = 0;
  for (const Block& block : blocks) {
    rows = std::max(rows, block.lines.size());
    columns += block.width() + kGap;
  }
  std::string text;
  for (std::size_t row = 0; row <= rows && columns <= kPageColumns + kGap; ++row) {
    for (const Block& block : blocks) {
      text += padded(row == 0                    ? block.label
                     : row <= block.lines.size() ? block.lines[row - 1]
                                                 : "",
                     block.width() + kGap);
    }
    text.erase(text.find_last_not_of(' ') + 1);
    text += "\n";
  }
  return text;
}

std::string example_as_text(const Counterexample& example, Verdict verdict,
                            std::size_t most_lines) {
  const auto blocks = [&](std::size_t lines) {
    std::vector<Block> all = {block_of("Input", example.input, lines)};
    if (verdict <= Verdict::wrong_answer || !example.output.empty()) {
      all.push_back(block_of("Your answer", example.output, lines));
    }
    if (!example.expected.empty())
      all.push_back(
          block_of(example.is_calls ? "Right answer" : "A best answer", example.expected, lines));
    return all;
  };
  // The last call is the one that matters.
  constexpr std::size_t kMostCalls = 40;
  if (example.is_calls) most_lines = std::max(most_lines, kMostCalls);
  std::string text = side_by_side(blocks(most_lines));
  if (text.empty()) {
    for (const Block& block : blocks(std::max<std::size_t>(most_lines / 2, 3)))
      text += stacked(block);
  }
  if (example.printed.empty()) return text;
  return text + stacked(block_of("You printed", example.printed,
                                 std::max<std::size_t>(most_lines / 2, 3)));
}

std::string first_lines(std::string_view text, std::size_t most) {
  std::string kept;
  for (const std::string_view line : split_lines(text)) {
    if (most-- == 0) return kept + "...\n";
    kept.append(line).append("\n");
  }
  return kept;
}

std::string paragraph(const std::string& text) {
  return std::string(trim(wrap(text, kPageColumns))) + "\n";
}

}  // namespace

std::string score_of(double score, double max_score) {
  return to_two_places(score) + "/" + to_two_places(max_score);
}

std::string signed_score(double points) { return (points > 0 ? "+" : "") + to_two_places(points); }

std::string verdict_of(const ProblemResult& problem) {
  return problem.verdict == Verdict::skipped ? "not all shown" : in_words(problem.verdict);
}

std::string verdict_of(const GroupResult& group) {
  return group.visibility == Visibility::nothing ? "not shown" : in_words(group.verdict);
}

const GroupResult* first_thing_to_fix(const ProblemResult& problem) {
  const GroupResult* first = nullptr;
  for (const GroupResult& group : problem.groups) {
    if (!group.counterexample && group.reason.empty()) continue;
    // A table of growth teaches more than a large input that met a limit.
    const bool met_limit =
        first != nullptr && first->counterexample && first->counterexample->truncated &&
        (first->verdict == Verdict::timeout || first->verdict == Verdict::memory_limit);
    if (first == nullptr || (met_limit && group.verdict == Verdict::too_slow)) first = &group;
  }
  return first;
}

std::string explain_group(const ProblemResult& problem, const GroupResult& group,
                          std::size_t most_lines) {
  std::string text;
  if (const auto& example = group.counterexample) {
    if (!example->reason.empty()) text += paragraph(example->reason);
    if (example->place) text += example->place->quote + "\n";
    text += example_as_text(*example, group.verdict, most_lines);
  } else if (!group.tests.empty() || contains(group.reason, "\n")) {
    text += first_lines(group.reason, 3 * most_lines);
  } else if (!group.reason.empty()) {
    text += paragraph(group.reason);
    if (group.growth) text += growth_as_text(*group.growth);
  }
  if (problem.diagnosis && problem.diagnosis->group == group.name)
    text += paragraph(problem.diagnosis->message);
  return text;
}

}  // namespace algograde
