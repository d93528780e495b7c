#include "harness/execution/languages/native/native_bans.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <tuple>
#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/bans.hpp"
#include "harness/execution/languages/diagnostics.hpp"
#include "harness/execution/languages/native/source_scan.hpp"
#include "harness/execution/languages/source_text.hpp"

namespace algograde {
namespace {

bool is_header_ban(const std::string& ban) { return ban.starts_with('<'); }

/// A header without a suffix is one of C++'s own, which <bits/stdc++.h> would bring in too.
Words banned_headers(const BuildRequest& request) {
  Words headers;
  for (const std::string& ban : request.bans) {
    if (!is_header_ban(ban)) continue;
    headers.push_back(ban.substr(1, ban.size() - 2));
    if (!contains(ban, ".") && !contains(ban, "/")) headers.emplace_back("bits/*");
  }
  return headers;
}

std::string all_text(const BuildRequest& request) {
  std::string text = request.sources.text();
  for (const SpecFile& file : request.signature.support) text += file.content + "\n";
  return with_lines_joined(text);
}

std::string last_part(const std::string& name) {
  const std::size_t colon = name.rfind(':');
  return colon == std::string::npos ? name : name.substr(colon + 1);
}

bool has_word_like(std::string_view text, const std::string& pattern) {
  return std::ranges::any_of(tokens_of(text), [&](std::string_view token) {
    const std::string word(token);
    return is_covered_by(pattern, word, "::") ||
           (word.starts_with('_') &&
            is_covered_by(pattern, last_part(plain_name("std::" + word)), "::"));
  });
}

/// Even an alias must spell the name somewhere, unless a macro puts it together.
bool may_use_banned_name(const BuildRequest& request) {
  const std::string text = all_text(request);
  const std::vector<std::string_view> tokens = tokens_of(text);
  const std::set<std::string_view> different(tokens.begin(), tokens.end());
  const std::string words = fmt::format("{}", fmt::join(different, " "));
  const bool builds_names =
      contains(text, "##") || contains(text, "%:") || has_word_like(words, "*asm*");
  return std::ranges::any_of(request.bans, [&](const std::string& ban) {
    return !is_header_ban(ban) &&
           (builds_names || has_word_like(words, last_part(plain_name(ban))));
  });
}

/// `std::qsort` and `qsort` are one function.
const std::string* ban_of(const std::string& symbol, const Words& bans) {
  const std::string name = plain_name(name_of_symbol(symbol));
  const auto ban = std::ranges::find_if(bans, [&](const std::string& one) {
    return !is_header_ban(one) && (is_covered_by(plain_name(one), name, "::") ||
                                   (name == symbol && one == "std::" + name));
  });
  return ban != bans.end() ? &*ban : nullptr;
}

/// Where a member or an alias is declared, which itself makes no code.
std::optional<SourcePlace> line_that_spells(const std::string& ban, const Sources& sources) {
  for (const SpecFile* file : sources.files()) {
    auto place = first_line_where(*file, [&](std::string_view line) {
      return contains(line, ban) || contains(replace_all(line, " <", "<"), last_part(ban) + "<");
    });
    if (place) return place;
  }
  return std::nullopt;
}

std::optional<Assembly> assembly_of(const NativeTools& tools, const std::string& file,
                                    const std::optional<PrecompiledHeader>& header) {
  const std::string path = tools.built("inspected.s");
  const auto compiles = [&](const std::optional<PrecompiledHeader>& with) {
    return tools.run_compiler(tools.plain_flags() + Words{"-S", "-o", path}, file, with).succeeded;
  };
  if (!compiles(header) && !(header && compiles(std::nullopt))) return std::nullopt;
  return assembly_at(tools, path);
}

void add_to(Assembly& all, const Assembly& more) {
  all.uses.insert(all.uses.end(), more.uses.begin(), more.uses.end());
  all.definitions.insert(all.definitions.end(), more.definitions.begin(), more.definitions.end());
  all.in_data.insert(more.in_data.begin(), more.in_data.end());
}

}  // namespace

std::optional<CompileError> banned_header(const NativeTools& tools, const std::string& file) {
  const BuildRequest& request = tools.workshop().request();
  const Words banned = banned_headers(request);
  if (banned.empty()) return std::nullopt;
  const std::string text = all_text(request);
  if (std::ranges::none_of(banned, [&](const std::string& name) {
        return contains(text, name.substr(0, name.find('*')));
      }))
    return std::nullopt;
  // With the system's folders left out, the list holds only what the sources include themselves.
  const ToolRun listing =
      tools.run_compiler(tools.plain_flags() + Words{"-nostdinc", "-M", "-MG"}, file);
  for (const std::string_view word : split_words(listing.output)) {
    const std::string header(word);
    const auto covers = [&](const std::string& ban) { return is_covered_by(ban, header, "/"); };
    if (std::ranges::none_of(banned, covers)) continue;
    for (const SpecFile* own : request.sources.files()) {
      if (own->name == header || tools.workshop().course_file_for(own->name) != nullptr) continue;
      const bool is_read = own->name == file || contains(listing.output, own->name);
      const auto place = first_line_where(*own, [&](std::string_view line) {
        return contains(line, "<" + header + ">") || contains(line, "\"" + header + "\"");
      });
      if (is_read && place) return banned_use("<" + header + ">", place, request.sources);
    }
  }
  return std::nullopt;
}

Assembly assembly_at(const NativeTools& tools, const std::string& path) {
  const Workshop& workshop = tools.workshop();
  const auto own_name = [&](std::string_view file) -> std::optional<std::string> {
    const std::string name = replace_all(file, workshop.source_folder().string() + "/", "");
    const auto place = place_in(name + ":1", workshop.request().sources, {});
    if (!place || workshop.course_file_for(place->file) != nullptr) return std::nullopt;
    return place->file;
  };
  return read_assembly(read_file(path, 256 * kMegabyte), own_name);
}

std::optional<CompileError> banned_name_in(const Assembly& assembly, const BuildRequest& request) {
  const Sources& sources = request.sources;
  std::map<std::string, const std::string*> bans;  // by symbol, and null for one that is allowed
  for (const Assembly::Use& own : assembly.definitions) bans[own.symbol] = nullptr;
  const auto ban_on = [&](const std::string& symbol) {
    if (!bans.contains(symbol)) bans[symbol] = ban_of(symbol, request.bans);
    return bans[symbol];
  };
  // A line that spells the name says most, and one that only makes or destroys an object least.
  std::set<std::tuple<int, std::string, std::int64_t, std::string>> found;
  for (const auto& [symbol, place] : assembly.uses) {
    const std::string* ban = ban_on(symbol);
    if (ban == nullptr) continue;
    const std::string name = last_part(name_of_symbol(symbol));
    const int rank = has_word_like(quote_line(place, sources), last_part(*ban)) ? 0
                     : name.starts_with('~') || name == last_part(*ban)         ? 2
                                                                                : 1;
    found.emplace(rank, place.file, place.line, *ban);
  }
  if (!found.empty()) {
    const auto& [rank, file, line, ban] = *found.begin();
    const auto spelled = rank > 0 ? line_that_spells(ban, sources) : std::nullopt;
    CompileError error = banned_use(ban, spelled.value_or(SourcePlace{file, line}), sources);
    if (spelled)
      error.message.insert(error.message.rfind('\n'),
                           fmt::format("\n{}:{}: It is used here.\n{}", printable(file), line,
                                       quote_line({file, line}, sources)));
    return error;
  }
  for (const std::string& symbol : assembly.in_data) {
    const std::string* ban = ban_on(symbol);
    for (const SpecFile* file : ban != nullptr ? sources.files() : std::vector<const SpecFile*>()) {
      const auto spells = [&](std::string_view line) {
        return has_word_like(line, last_part(*ban));
      };
      if (const auto place = first_line_where(*file, spells))
        return banned_use(*ban, place, sources);
    }
  }
  return std::nullopt;
}

std::optional<CompileError> banned_name(const NativeTools& tools, const std::string& primary,
                                        const Words& companions) {
  const BuildRequest& request = tools.workshop().request();
  if (request.bans.empty() || !may_use_banned_name(request)) return std::nullopt;
  const auto header = tools.is_cpp()
                          ? precompiled_header(tools.workshop(), tools.plain_flags(),
                                               leading_headers(request.sources.primary.content))
                          : std::nullopt;
  std::optional<Assembly> all = assembly_of(tools, primary, header);
  if (!all)
    return CompileError{
        "The code does not compile without optimisation, as the search for banned names needs."};
  for (const std::string& file : companions) {
    if (const auto more = assembly_of(tools, file, std::nullopt)) add_to(*all, *more);
  }
  return banned_name_in(*all, request);
}

}  // namespace algograde
