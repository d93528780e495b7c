#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "harness/problem/compiled/built_in.hpp"
#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// What two equally good answers share: a value; or where only one answer is right, that answer; or
/// where an input holds several instances, the worth of each.
struct Worth : std::variant<Value, Answer, std::vector<Worth>> {
  using variant::variant;
};

class OutputValidator;

struct Illegal {
  std::string reason;
};

using Assessment = std::variant<Worth, Illegal>;

/// Knows the right answers to one problem. Answers count indices from the spec's base. Safe to
/// share between threads; a failure of the reference or the checker is a GraderFault.
class Judge {
 public:
  explicit Judge(const Spec& spec) : spec_(spec) {}
  virtual ~Judge() = default;

  const Spec& spec() const { return spec_; }

  /// False for a handout that holds cases and their answers, but no reference.
  virtual bool can_solve() const { return true; }
  /// Whether it knows the best worth for any instance. A checker can, with no reference.
  bool can_judge_any() const { return can_solve() || spec_.needs_no_reference(); }
  virtual Answer solve(const Instance& instance) const = 0;
  virtual std::vector<Worth> best_worths(std::span<const Instance> instances) const = 0;
  Worth best_worth(const Instance& instance) const { return best_worths({&instance, 1})[0]; }

  /// Legality first, then worth.
  virtual Assessment assess(const Instance& instance, const Answer& answer) const = 0;
  /// Within the spec's tolerance of the right one.
  bool is_same(const Worth& given, const Worth& right) const;
  /// The same, unless only the instance can tell.
  virtual bool is_as_good(const Instance& /*instance*/, const Worth& yours,
                          const Worth& best) const {
    return is_same(yours, best);
  }
  /// Why the answer is wrong, or nothing if it is right. Throws GraderFault if it beats `best`.
  std::optional<std::string> why_wrong(const Instance& instance, const Answer& answer,
                                       const Worth& best) const;
  /// The same for worths that differ.
  virtual std::string compare(const Instance& instance, const Worth& yours,
                              const Worth& best) const = 0;

  // ---- For feedback

  /// Their answers count from the spec's base too.
  virtual std::vector<WrongMethod> wrong_methods() const = 0;
  /// A sentence if a wrong answer is right under another well-known convention.
  virtual std::optional<std::string> other_convention(const Instance& /*instance*/,
                                                      const Answer& /*answer*/) const {
    return std::nullopt;
  }
  /// Whether the least or the greatest value is sought, if it knows.
  virtual std::optional<Goal> goal() const {
    return spec_.checker ? std::optional(spec_.goal) : std::nullopt;
  }
  /// The largest number that a usual solution forms on this instance.
  virtual Int128 magnitude(const Instance& instance) const = 0;
  /// Whether it knows the method and not just the answers. Then its wrong methods can break ties in
  /// every way, its magnitudes are exact, and it has lessons and pictures of small instances.
  virtual bool knows_method() const { return false; }
  virtual std::optional<Lesson> lesson(const Instance& /*instance*/) const { return std::nullopt; }
  virtual std::optional<Picture> draw(const Instance& /*instance*/, const Answer& /*answer*/,
                                      const Answer* /*best*/) const {
    return std::nullopt;
  }

 protected:
  std::optional<Illegal> malformed(const Instance& instance, const Answer& answer) const;
  /// Of the integers of any one field.
  Int128 largest_sum_in(const Instance& instance) const;
  [[noreturn]] void refuse_without_reference() const;
  [[noreturn]] void throw_reference_beaten(const Instance& instance, const Value& yours,
                                           const Value& best) const;

 private:
  const Spec& spec_;
};

/// Not for a package's own answers. The spec must outlive it. An instructor's sources are built
/// when first needed.
std::unique_ptr<Judge> make_judge(const Spec& spec);

/// For a spec that names an `oracle`. If its answer is a single number, that is the best value.
std::unique_ptr<Judge> make_compiled_judge(const Spec& spec);
/// For a spec with a `reference`, or with stored answers. Without a `checker`, only one answer is
/// right.
std::unique_ptr<Judge> make_reference_judge(const Spec& spec);
/// For a spec that describes the input of a package, whose validator judges the output.
std::unique_ptr<Judge> make_package_judge(const Spec& spec,
                                          std::shared_ptr<const OutputValidator> validator);
/// For inputs that hold several instances. It has another judge for one of them.
std::unique_ptr<Judge> make_repeating_judge(const Spec& spec);

}  // namespace algograde
