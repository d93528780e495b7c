#include <algorithm>

#include "algograde/reference/huffman.hpp"
#include "algograde/reference/prefix_code.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/compiled/exam_rules.hpp"
#include "harness/problem/compiled/greedy.hpp"
#include "problems/huffman/problem.hpp"

namespace algograde::problems::huffman {
namespace {

constexpr std::size_t kSymbolsInMessage = 4;

reference::HuffmanCode code_for(const Instance& instance) {
  return reference::huffman_by_two_queues(weights_of(instance));
}

/// A tie for second place leaves a merge open, and one for first place leaves the 0/1 rule open.
bool has_no_ties(const Instance& instance) {
  Integers nodes = weights_of(instance);
  std::ranges::sort(nodes);
  while (nodes.size() > 1) {
    if (nodes[0] == nodes[1] || (nodes.size() > 2 && nodes[1] == nodes[2])) return false;
    const std::int64_t merged = nodes[0] + nodes[1];
    nodes.erase(nodes.begin(), nodes.begin() + 2);
    nodes.insert(std::ranges::lower_bound(nodes, merged), merged);
  }
  return true;
}

Integers codeword_lengths(const Instance& instance) {
  Integers lengths;
  for (const std::string& word : code_for(instance).codewords) lengths.push_back(std::ssize(word));
  return lengths;
}

std::int64_t longest_codeword(const Instance& instance) {
  return std::ranges::max(codeword_lengths(instance));
}

ExamStep::Asked ask_merges(const Instance& instance, const IndexBase& base, Random&) {
  Integers sums;
  for (const reference::Merge& merge : code_for(instance).merges) sums.push_back(merge.weight);
  return {spaced_amounts(sums, base)};
}

ExamStep::Asked ask_lengths(const Instance& instance, const IndexBase&, Random&) {
  return {spaced_amounts(codeword_lengths(instance))};
}

std::vector<std::size_t> draw_message(const Instance& instance, Random& random) {
  std::vector<std::size_t> symbols = positions(0, weights_of(instance).size());
  random.shuffle(symbols);
  symbols.resize(std::min(symbols.size(), kSymbolsInMessage));
  return symbols;
}

ExamStep::Asked ask_to_encode(const Instance& instance, const IndexBase& base, Random& random) {
  const std::vector<std::size_t> message = draw_message(instance, random);
  const Words codewords = code_for(instance).codewords;
  Words bits;
  for (const std::size_t symbol : message) bits.push_back(codewords[symbol]);
  return {join(bits, " "), spaced(message, base)};
}

ExamStep::Asked ask_to_decode(const Instance& instance, const IndexBase& base, Random& random) {
  const std::vector<std::size_t> message = draw_message(instance, random);
  return {spaced(message, base), reference::encode(code_for(instance).codewords, message)};
}

std::optional<std::string> encoded_by(const Answer& code, const std::string& message,
                                      const IndexBase& base) {
  Words bits;
  for (const std::string_view name : split_words(message)) {
    for (std::size_t symbol = 0; symbol < code.size(); ++symbol) {
      if (base.name(symbol) == name) bits.push_back(code.words()[symbol]);
    }
  }
  return join(bits, " ");
}

std::optional<std::string> decoded_by(const Answer& code, const std::string& bits,
                                      const IndexBase& base) {
  const Words& words = code.words();
  std::vector<std::size_t> message;
  for (std::string_view rest = bits; !rest.empty();
       rest.remove_prefix(words[message.back()].size())) {
    const auto word =
        std::ranges::find_if(words, [&](const std::string& one) { return rest.starts_with(one); });
    if (word == words.end()) return std::nullopt;
    message.push_back(word - words.begin());
  }
  return spaced(message, base);
}

}  // namespace

ExamRules exam_rules() {
  return {.problem = "huffman",
          .is_clear_cut = has_no_ties,
          .measure = "the length of the longest codeword",
          .work = longest_codeword,
          .steps = {{"merges", AnswerForm::numbers, ask_merges},
                    {"lengths", AnswerForm::numbers, ask_lengths},
                    {"encode", AnswerForm::bits, ask_to_encode, false, 0, encoded_by},
                    {"decode", AnswerForm::numbers, ask_to_decode, true, 0, decoded_by}},
          .takes_probabilities = true};
}

}  // namespace algograde::problems::huffman
