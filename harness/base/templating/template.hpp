#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "harness/base/support/json.hpp"
#include "harness/base/templating/escape.hpp"

namespace algograde {

/// A bundled Mustache template, parsed once however often it is filled in. `{{name}}` goes through
/// `escape`, and `{{{name}}}` does not. `{{> path}}` is another bundled file, named from this
/// one's folder. A section is skipped for null, false, "" and [].
class Template {
 public:
  explicit Template(std::string_view path, Escape escape = escape_markup);
  ~Template();

  std::string fill(const Json& data) const;

 private:
  struct Parsed;
  std::unique_ptr<Parsed> parsed_;
};

/// For a template that is filled in once.
inline std::string render_template(std::string_view path, const Json& data,
                                   Escape escape = escape_markup) {
  return Template(path, escape).fill(data);
}

}  // namespace algograde
