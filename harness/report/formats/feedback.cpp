#include "harness/report/formats/feedback.hpp"

#include <fmt/format.h>

#include <algorithm>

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
          block_of(example.is_calls || example.is_only_answer ? "Right answer" : "A best answer",
                   example.expected, lines));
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

std::vector<ThingToFix> things_in(const ProblemResult& problem, const GroupResult& group) {
  std::vector<ThingToFix> things;
  if (group.counterexample || !group.reason.empty())
    things.push_back(
        {&group, group.verdict, group.counterexample ? &*group.counterexample : nullptr});
  for (const auto& [verdict, example] : group.other_failures)
    things.push_back({&group, verdict, &example});
  for (ThingToFix& thing : things) {
    for (const Diagnosis& diagnosis : problem.diagnoses) {
      const bool belongs = thing.example != nullptr && diagnosis.input == thing.example->input &&
                           (!thing.example->needs_its_group || diagnosis.group == group.name);
      if (belongs && !diagnosis.input.empty()) thing.diagnoses.push_back(diagnosis.message);
    }
  }
  return things;
}

/// Tests and functions each fail for their own cause, however alike it looks.
bool is_same(const ThingToFix& one, const ThingToFix& other) {
  if (one.verdict != other.verdict || one.reason() != other.reason()) return false;
  if (one.example == nullptr || other.example == nullptr)
    return one.example == other.example && one.verdict == Verdict::crash &&
           one.group->tests.empty();
  return one.example->input == other.example->input && !one.example->needs_its_group;
}

}  // namespace

std::string score_of(double score, double max_score) {
  return to_two_places(score) + "/" + to_two_places(max_score);
}

std::string score_of(const Result& result) {
  return score_of(result.score, result.max_score) + (result.awaits_marks() ? " so far" : "");
}

std::string score_of(const HandMark& mark) {
  return mark.score ? score_of(*mark.score, mark.max_score) : "not marked yet";
}

std::string text_of(const Adjustment& adjustment) {
  const auto& [reason, points] = adjustment;
  if (points == 0) return reason;
  return fmt::format("{} ({}{} points)", reason, points > 0 ? "+" : "", to_two_places(points));
}

std::string verdict_of(const ProblemResult& problem) {
  return problem.verdict == Verdict::skipped ? "not all shown" : in_words(problem.verdict);
}

std::string verdict_of(const GroupResult& group) {
  return group.visibility == Visibility::nothing ? "not shown" : in_words(group.verdict);
}

std::vector<ThingToFix> things_to_fix(const ProblemResult& problem) {
  std::vector<ThingToFix> all;
  for (const GroupResult& group : problem.groups) {
    for (ThingToFix& thing : things_in(problem, group)) {
      const auto same = std::ranges::find_if(
          all, [&](const ThingToFix& earlier) { return is_same(earlier, thing); });
      if (same == all.end()) all.push_back(std::move(thing));
    }
  }
  // A table of growth teaches more than a large input that met a limit.
  if (std::ranges::count(all, Verdict::too_slow, &ThingToFix::verdict) > 0) {
    std::erase_if(all, [](const ThingToFix& thing) {
      return thing.example != nullptr && thing.example->truncated &&
             !thing.example->needs_its_group &&
             (thing.verdict == Verdict::timeout || thing.verdict == Verdict::memory_limit);
    });
  }
  return all;
}

std::vector<std::string> other_diagnoses(const ProblemResult& problem) {
  std::vector<std::string> messages;
  const std::vector<ThingToFix> things = things_to_fix(problem);
  for (const Diagnosis& diagnosis : problem.diagnoses) {
    const auto shows_it = [&](const ThingToFix& thing) {
      return std::ranges::count(thing.diagnoses, diagnosis.message) > 0 ||
             contains(thing.reason(), diagnosis.message);
    };
    if (problem.message.empty() && std::ranges::none_of(things, shows_it))
      messages.push_back(diagnosis.message);
  }
  return messages;
}

std::string explain(const ThingToFix& thing, std::size_t most_lines) {
  const GroupResult& group = *thing.group;
  std::string text;
  if (const Counterexample* example = thing.example) {
    if (!example->reason.empty()) text += paragraph(example->reason);
    if (example->place) text += example->place->quote + "\n";
    text += example_as_text(*example, thing.verdict, most_lines);
  } else if (!group.tests.empty() || contains(group.reason, "\n")) {
    text += first_lines(group.reason, 3 * most_lines);
  } else {
    text += paragraph(group.reason);
    if (group.growth && group.verdict == Verdict::too_slow) text += growth_as_text(*group.growth);
  }
  for (const std::string& message : thing.diagnoses) text += paragraph(message);
  return text;
}

std::string explain_group(const ProblemResult& problem, const GroupResult& group) {
  std::string text;
  for (const ThingToFix& thing : things_in(problem, group))
    text += (text.empty() ? "" : "\nAlso: " + in_words(thing.verdict) + "\n") + explain(thing);
  for (const std::string& message : other_diagnoses(problem)) {
    const auto diagnosis = std::ranges::find(problem.diagnoses, message, &Diagnosis::message);
    if (diagnosis->group == group.name) text += paragraph(message);
  }
  return text;
}

}  // namespace algograde
