#pragma once

#include <memory>
#include <span>
#include <variant>

#include "harness/problem/compiled/built_in.hpp"
#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// What two equally good answers share: a value, or where only one answer is right, that answer.
using Worth = std::variant<Value, Answer>;

/// Reals are compared within kTolerance.
bool is_same_worth(const Worth& a, const Worth& b);

struct Illegal {
  std::string reason;
};

using Instances = std::span<const Instance* const>;

/// Knows the right answers to one problem, whether compiled in or given as an instructor's source.
/// Answers count indices from the spec's base. Safe to share between threads; a failure of the
/// reference or the checker is a GraderFault.
class Oracle {
 public:
  explicit Oracle(const Spec& spec) : spec_(spec) {}
  virtual ~Oracle() = default;

  /// False for a handout that holds cases and their answers, but no reference.
  virtual bool can_solve() const { return true; }
  virtual Answer solve(const Instance& instance) const = 0;
  virtual std::vector<Worth> best_worths(Instances instances) const = 0;
  Worth best_worth(const Instance& instance) const;

  /// Legality first, then worth.
  std::variant<Worth, Illegal> assess(const Instance& instance, const Answer& answer) const;

  /// Why the answer is wrong, or nothing if it is right.
  std::optional<std::string> judge(const Instance& instance, const Answer& answer,
                                   const Worth& best) const;

  /// Their answers count from the spec's base too.
  virtual std::vector<WrongMethod> wrong_methods() const = 0;

  /// The largest number that a usual solution forms on this instance.
  virtual Int128 magnitude(const Instance& instance) const;

  /// Both need an instance of at most kMostRowsShown rows, and a compiled-in problem.
  virtual std::optional<Lesson> lesson(const Instance&) const { return std::nullopt; }
  virtual std::optional<Picture> draw(const Instance&, const Answer&,
                                      const Answer* /*best*/) const {
    return std::nullopt;
  }

  const Spec& spec() const { return spec_; }

 protected:
  /// For an answer that has the right shape.
  virtual std::variant<Worth, Illegal> worth_of(const Instance& instance,
                                                const Answer& answer) const = 0;
  /// For worths that differ. Throws GraderFault if `yours` is the better.
  virtual std::string compare(const Instance& instance, const Worth& yours,
                              const Worth& best) const = 0;

  [[noreturn]] void admit_defeat(const Instance& instance, const Value& yours,
                                 const Value& best) const;

 private:
  const Spec& spec_;
};

/// The spec must outlive it. An instructor's sources are built when first needed.
std::unique_ptr<Oracle> make_oracle(const Spec& spec);

}  // namespace algograde
