#include "harness/base/templating/template.hpp"

#include <kainjow/mustache.hpp>

#include <deque>

#include "harness/base/support/bundled.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/files.hpp"
#include "harness/base/support/numbers.hpp"

namespace algograde {
namespace {

namespace mustache = kainjow::mustache;

/// What the engine must know of a value to print it, or to decide how often its section runs.
mustache::data outline_of(const Json& value) {
  if (value.is_array()) return mustache::list(value.size(), true);
  if (value.is_number_float()) return to_decimal(value.get<double>());
  if (value.is_number()) return value.dump();
  if (value.is_string() && !value.get_ref<const std::string&>().empty()) {
    return value.get_ref<const std::string&>();
  }
  return value.is_object() || value == true;
}

/// Follows a name such as `first.id`. Null if a part of it is absent.
const Json* member_named(const Json& scope, std::string_view name) {
  const std::size_t dot = name.find('.');
  const auto member = scope.find(name.substr(0, dot));
  if (member == scope.end()) return nullptr;
  return dot == std::string_view::npos ? &*member : member_named(*member, name.substr(dot + 1));
}

/// Lets the engine read JSON where it lies. Copying it all into the engine's own tree would cost
/// more than the rest of a large exam.
class JsonContext : public mustache::basic_context<std::string> {
 public:
  JsonContext(const Json& data, fs::path folder) : folder_(std::move(folder)) {
    scopes_.push_back({&data});
  }

  /// The engine enters either what it was last given, or an item of that.
  void push(const mustache::data* entered) override {
    const Scope& outer = scopes_.back();
    const bool is_item = entered != &outer.outline;
    scopes_.push_back(
        {is_item ? &outer.found->at(entered - outer.outline.list_value().data()) : outer.found});
  }

  void pop() override { scopes_.pop_back(); }

  const mustache::data* get(const std::string& name) const override {
    Scope& inner = scopes_.back();
    inner.found = name == "." ? inner.value : nullptr;
    for (auto scope = scopes_.rbegin(); inner.found == nullptr && scope != scopes_.rend();
         ++scope) {
      inner.found = member_named(*scope->value, name);
    }
    return inner.found != nullptr ? &(inner.outline = outline_of(*inner.found)) : nullptr;
  }

  const mustache::data* get_partial(const std::string& name) const override {
    return &partials_.emplace_back(
        std::string(bundled((folder_ / name).lexically_normal().string())));
  }

 private:
  struct Scope {
    const Json* value;
    const Json* found = nullptr;     ///< by the last lookup in this scope
    mustache::data outline = false;  ///< of `found`
  };

  fs::path folder_;
  // Deques, because the engine keeps pointers into them.
  mutable std::deque<Scope> scopes_;
  mutable std::deque<mustache::data> partials_;
};

}  // namespace

struct Template::Parsed {
  fs::path path;
  mustache::mustache engine;
};

Template::Template(std::string_view path, Escape escape)
    : parsed_(std::make_unique<Parsed>(Parsed{path, std::string(bundled(path))})) {
  parsed_->engine.set_custom_escape(escape);
}

Template::~Template() = default;

std::string Template::fill(const Json& data) const {
  JsonContext context(data, parsed_->path.parent_path());
  std::string text = parsed_->engine.render(context);
  if (!parsed_->engine.is_valid()) {
    throw GraderFault("the bundled template " + parsed_->path.string() +
                      " is broken: " + parsed_->engine.error_message());
  }
  return text;
}

}  // namespace algograde
