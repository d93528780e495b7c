#include "harness/base/archive/entry_name.hpp"

#include <algorithm>
#include <array>
#include <filesystem>
#include <vector>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

std::string from_code_page_437(std::string_view bytes) {
  constexpr std::string_view kFrom0x80 =
      "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»"
      "░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪"
      "┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0";
  std::string text;
  for (const char c : bytes) {
    const auto byte = static_cast<unsigned char>(c);
    std::string_view table = byte < 0x80 ? std::string_view(&c, 1) : kFrom0x80;
    const auto first_size = [&] { return first_code_point(table).value_or(CodePoint{0, 1}).bytes; };
    for (int skipped = 0x80; skipped < byte; ++skipped) table.remove_prefix(first_size());
    text += table.substr(0, first_size());
  }
  return text;
}

std::vector<std::string> name_parts(std::string_view name) {
  std::vector<std::string> parts;
  while (!name.empty()) {
    const std::string_view part = name.substr(0, name.find('/'));
    if (!part.empty() && part != ".") parts.emplace_back(part);
    name.remove_prefix(std::min(part.size() + 1, name.size()));
  }
  return parts;
}

}  // namespace

std::string clean_entry_name(std::string_view stored) {
  const std::string name =
      replace_all(is_utf8(stored) ? std::string(stored) : from_code_page_437(stored), "\\", "/");
  return (name.starts_with('/') ? "/" : "") + join(name_parts(name), "/");
}

bool escapes_folder(std::string_view name) {
  const bool has_drive = name.size() > 2 && is_letter(name[0]) && name.substr(1, 2) == ":/";
  return name.starts_with('/') || has_drive || std::ranges::count(name_parts(name), "..") > 0;
}

bool is_desktop_litter(std::string_view name) {
  return std::ranges::any_of(name_parts(lower_case(name)), [](const std::string& part) {
    return part == "__macosx" || part == ".ds_store" || part.starts_with("._") ||
           part == "thumbs.db" || part == "desktop.ini";
  });
}

bool has_archive_extension(std::string_view name) {
  constexpr std::array kPlain = {".zip", ".tar", ".tgz", ".tbz2", ".txz", ".7z"};
  constexpr std::array kCompressed = {".gz", ".bz2", ".xz"};
  const std::filesystem::path path = lower_case(name);
  const std::string extension = path.extension().string();
  // Platforms and browsers number a repeated name before its last dot: "a.tar-1.gz".
  return std::ranges::count(kPlain, extension) > 0 ||
         (std::ranges::count(kCompressed, extension) > 0 && contains(path.stem().string(), ".tar"));
}

}  // namespace algograde
