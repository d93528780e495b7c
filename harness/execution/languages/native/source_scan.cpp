#include "harness/execution/languages/native/source_scan.hpp"

#include <algorithm>

#include "harness/base/support/text.hpp"
#include "harness/execution/languages/source_text.hpp"

namespace algograde {
namespace {

std::string_view after_comments(std::string_view text) {
  for (text = trim(text); text.starts_with("//") || text.starts_with("/*"); text = trim(text)) {
    const std::string_view end = text[1] == '/' ? "\n" : "*/";
    const std::size_t at = text.find(end, 2);
    if (at == std::string_view::npos || contains(text.substr(0, at + 1), "\\\n")) return {};
    text.remove_prefix(at + end.size());
  }
  return text;
}

bool take(std::string_view& text, std::string_view word) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  return take_prefix(text, word);
}

bool is_plain_header(std::string_view name) {
  if (name.ends_with(".h")) name.remove_suffix(2);
  return !name.empty() &&
         std::ranges::all_of(name, [](char c) { return is_letter(c) || c == '_'; });
}

std::string dense_code(std::string_view source) {
  std::string dense = without_comments(source, Comments::slashes);
  std::erase_if(dense, is_space);
  return dense;
}

}  // namespace

std::vector<std::string> leading_headers(std::string_view source) {
  std::vector<std::string> headers;
  for (source = after_comments(source);
       take(source, "#") && take(source, "include") && take(source, "<");) {
    const std::string_view name = source.substr(0, source.find('>'));
    if (name == kEveryHeader) return {kEveryHeader};
    if (name == source || !is_plain_header(name)) break;
    headers.emplace_back(name);
    source = after_comments(source.substr(name.size() + 1));
  }
  std::ranges::sort(headers);
  headers.erase(std::unique(headers.begin(), headers.end()), headers.end());
  return headers;
}

bool has_own_allocator(std::string_view source) {
  const std::string dense = dense_code(source);
  return contains(dense, "operatornew") || contains(dense, "operatordelete") ||
         contains(dense, "void*malloc(");
}

bool has_early_code(std::string_view object) {
  return contains(object, ".init_array.") || contains(object, ".preinit_array");
}

bool has_main(std::string_view source) { return contains(dense_code(source), "intmain("); }

bool has_void_main(std::string_view source) { return contains(dense_code(source), "voidmain("); }

}  // namespace algograde
