#include <algorithm>
#include <bit>
#include <numeric>
#include <span>
#include <utility>

#include "harness/cases/columns.hpp"
#include "harness/cases/shapes/shapes.hpp"
#include "harness/problem/model/rows.hpp"

namespace algograde {
namespace {

// Here a text is a list of kinds of letters, counted from 0. They get real letters at the end.

Integers fibonacci_word(std::size_t size) {
  Integers word = {0, 1};
  for (std::size_t earlier = 1; word.size() < size;) {
    const std::size_t before = word.size();
    for (std::size_t at = 0; at < earlier; ++at) word.push_back(word[at]);
    earlier = before;
  }
  word.resize(size);
  return word;
}

Integers shaped_text(TextRecipe::Shape shape, std::size_t size, std::int64_t kinds,
                     Random& random) {
  using Shape = TextRecipe::Shape;
  const auto drawn = [&](std::int64_t most, std::size_t count, Distribution distribution) {
    return draw_column({.distribution = distribution}, {0, std::min(most, kinds) - 1}, count,
                       random);
  };
  Integers text(size);
  if (shape == Shape::as_drawn) text = drawn(kinds, size, Distribution::uniform);
  if (shape == Shape::two_letters) text = drawn(2, size, Distribution::uniform);
  if (shape == Shape::skewed) text = drawn(kinds, size, Distribution::skewed);
  if (shape == Shape::fibonacci_word) text = fibonacci_word(size);
  for (std::size_t at = 0; shape == Shape::thue_morse && at < size; ++at)
    text[at] = std::popcount(at) % 2;
  if (shape == Shape::periodic) {
    Integers period = drawn(3, random.between(2, 5), Distribution::uniform);
    period.back() = period.front() == 0 ? 1 : 0;
    for (std::size_t at = 0; at < size; ++at) text[at] = period[at % period.size()];
  }
  for (std::int64_t& kind : text) kind %= kinds;
  return text;
}

/// One or a few of the slips of a typist, which keep the length.
void edit(Integers& text, std::int64_t kinds, Random& random) {
  for (std::int64_t slips = random.between(1, 3); slips > 0 && text.size() >= 2; --slips) {
    const std::int64_t at = random.between(0, std::ssize(text) - 2);
    const std::size_t slip = random.index(3);
    if (slip == 0) std::swap(text[at], text[at + 1]);
    if (slip == 1) text[at] = random.between(0, kinds - 1);
    if (slip == 2) {
      text.erase(text.begin() + at);
      const std::int64_t place = random.between(0, std::ssize(text));
      text.insert(text.begin() + place, random.between(0, kinds - 1));
    }
  }
}

/// A text of a shape, and one no longer that is related to it.
std::pair<Integers, Integers> related_texts(const TextRecipe& recipe, std::int64_t longer,
                                            std::int64_t shorter, std::int64_t kinds,
                                            Random& random) {
  using Pair = TextRecipe::Pair;
  // These pairs keep some kinds of letters back.
  const std::int64_t own = recipe.pair == Pair::disjoint                ? kinds / 2
                           : recipe.pair == Pair::shifted && kinds >= 4 ? kinds - 2
                                                                        : kinds;
  Integers text = shaped_text(recipe.shape, longer, own, random);
  Integers other(text.begin(), text.begin() + shorter);
  if (recipe.pair == Pair::separate || recipe.pair == Pair::disjoint) {
    other = shaped_text(recipe.shape, shorter, own, random);
    for (std::int64_t& kind : other) kind += kinds - own;
  } else if (recipe.pair == Pair::cut) {
    const std::int64_t spare = longer - shorter;
    const std::int64_t first = std::min(random.between(0, spare + spare / 2), spare);
    other.assign(text.begin() + first, text.begin() + first + shorter);
  } else if (recipe.pair == Pair::shifted) {
    // Just under half, which is as far as a shift can go and still be the best alignment.
    const std::int64_t shift = (shorter * 42 + 50) / 100;
    std::shift_left(other.begin(), other.end(), shift);
    std::fill(other.end() - shift, other.end(), kinds - 1);
    std::fill_n(text.begin(), shift, kinds - 2);
  } else if (recipe.pair == Pair::rotated && shorter > 1) {
    const Integers turn =
        draw_column({.distribution = Distribution::log}, {1, shorter - 1}, 1, random);
    std::rotate(other.begin(), other.begin() + turn[0], other.end());
  } else if (recipe.pair == Pair::complement) {
    // Over a power of two, a Thue-Morse word and its complement have the same hash modulo 2^64.
    for (std::int64_t& kind : std::span(other).first(std::bit_floor(other.size())))
      kind = kind < 2 ? 1 - kind : kind;
  } else if (recipe.pair == Pair::edited) {
    edit(other, kinds, random);
  }
  return {std::move(text), std::move(other)};
}

void change_a_letter(Integers& text, TextRecipe::Changed place, std::int64_t kinds) {
  if (place == TextRecipe::Changed::none || text.empty()) return;
  std::int64_t& kind = place == TextRecipe::Changed::first  ? text.front()
                       : place == TextRecipe::Changed::last ? text.back()
                                                            : text[text.size() / 2];
  kind = (kind + 1) % kinds;
}

/// In a random order. A space is left out, since a text may not be allowed to start with one.
Integers usable_letters(const Type& text, Range wanted, Random& random) {
  Integers letters;
  for (std::int64_t letter = wanted.min; letter <= wanted.max; ++letter) {
    if (text.has_outer_spaces || text.alphabet[letter] != ' ') letters.push_back(letter);
  }
  random.shuffle(letters);
  return letters;
}

Data cut_to(const InstanceShape& shape, const Data& fields, std::size_t field, std::int64_t size) {
  const std::int64_t now = std::ssize(fields[field]);
  const std::int64_t count = std::min(now - size, rows_to_spare(shape, fields, field));
  return without_rows_of(shape.type, fields, field, now - count, count);
}

}  // namespace

Data with_text_shapes(const InstanceShape& shape, Data fields, const Recipe& recipe,
                      Random& random) {
  using Pair = TextRecipe::Pair;
  TextRecipe wanted = *recipe.texts;
  settle(wanted.shape, TextRecipe::Shape::skewed, random);
  settle(wanted.pair, Pair::edited, random);
  settle(wanted.changed, TextRecipe::Changed::last, TextRecipe::Changed::none, random);
  std::vector<std::size_t> texts = free_texts(shape.type);
  const auto size_of = [&](std::size_t field) { return std::ssize(fields[field]); };
  const bool is_pair = texts.size() >= 2;
  if (wanted.halved != TextRecipe::Halved::none) {
    const std::size_t field = texts[wanted.halved == TextRecipe::Halved::first ? 0 : 1];
    fields = cut_to(shape, fields, field, size_of(field) / 2);
  } else if (is_pair && wanted.pair != Pair::separate && wanted.pair != Pair::cut &&
             wanted.pair != Pair::disjoint) {
    const std::int64_t least = std::min(size_of(texts[0]), size_of(texts[1]));
    for (const std::size_t field : {texts[0], texts[1]})
      fields = cut_to(shape, fields, field, least);
  }
  if (is_pair && random.index(2) == 0) std::swap(texts[0], texts[1]);
  if (is_pair && size_of(texts[0]) < size_of(texts[1])) std::swap(texts[0], texts[1]);

  const Type& model = shape.type.parts[texts[0]].type;
  const Integers letters = usable_letters(model, recipe.slots[model.values.slot].range, random);
  const std::int64_t kinds = std::ssize(letters);
  if (kinds < 2) return fields;
  std::vector<Integers> made;
  if (is_pair) {
    auto [longer, shorter] =
        related_texts(wanted, size_of(texts[0]), size_of(texts[1]), kinds, random);
    made = {std::move(longer), std::move(shorter)};
  }
  while (made.size() < texts.size())
    made.push_back(shaped_text(wanted.shape, size_of(texts[made.size()]), kinds, random));
  change_a_letter(made[is_pair ? 1 : 0], wanted.changed, kinds);

  for (std::size_t i = 0; i < texts.size(); ++i) {
    const Type& type = shape.type.parts[texts[i]].type;
    // A text with another alphabet takes the letters that both have, and keeps its others.
    std::string text = fields[texts[i]].text();
    for (std::size_t at = 0; at < text.size(); ++at) {
      const char letter = model.alphabet[letters[made[i][at]]];
      if (type.alphabet == model.alphabet || type.alphabet.find(letter) != std::string::npos)
        text[at] = letter;
    }
    fields = fields.with(texts[i], std::move(text));
  }
  return fields;
}

}  // namespace algograde
