// Stands in for the main of an instructor's GoogleTest suite. The driver calls it once in each
// process, with the name of the test to run, or with an empty name for the list of all tests.
//
// The answer is the ticket, an outcome and a text. The grader believes no answer without the
// ticket, which leaves the environment before any of the solution's code runs.

#include <gtest/gtest.h>

#include <cstdlib>
#include <cstring>
#include <string>

extern "C" {
void algograde_start_call();
long long* algograde_room(size_t words);
void algograde_text(const char* text, size_t size);
void algograde_send_answer();
}

namespace {

enum class Outcome { failed, passed, skipped };

long long ticket;
char rapidcheck_settings[64];

__attribute__((constructor(101))) void take_ticket() {
  char* text = std::getenv("TICKET");
  ticket = std::atoll(text);
  std::memset(text, '0', std::strlen(text));
  std::strncpy(rapidcheck_settings, std::getenv("RC_PARAMS"), sizeof rapidcheck_settings - 1);
}

class Witness : public testing::EmptyTestEventListener {
 public:
  Outcome outcome = Outcome::failed;
  std::string messages;

  void OnTestPartResult(const testing::TestPartResult& part) override {
    constexpr size_t kMostBytes = 4000;
    if (!part.failed() || messages.size() > kMostBytes) return;
    if (const char* file = part.file_name()) {
      const char* slash = std::strrchr(file, '/');
      messages += std::string(slash != nullptr ? slash + 1 : file) + ":" +
                  std::to_string(part.line_number()) + ": ";
    }
    messages += std::string(part.message()).substr(0, kMostBytes) + "\n";
  }

  void OnTestEnd(const testing::TestInfo& test) override {
    if (test.result()->Passed()) outcome = Outcome::passed;
    if (test.result()->Skipped()) outcome = Outcome::skipped;
  }
};

std::string names_of_all_tests() {
  std::string names;
  const testing::UnitTest& all = *testing::UnitTest::GetInstance();
  for (int s = 0; s < all.total_test_suite_count(); ++s) {
    const testing::TestSuite& suite = *all.GetTestSuite(s);
    for (int t = 0; t < suite.total_test_count(); ++t)
      names += std::string(suite.name()) + "." + suite.GetTestInfo(t)->name() + "\n";
  }
  return names;
}

void answer(Outcome outcome, const std::string& text) {
  *algograde_room(1) = ticket;
  *algograde_room(1) = static_cast<long long>(outcome);
  algograde_text(text.data(), text.size());
  algograde_send_answer();
}

}  // namespace

extern "C" void algograde_call(const long long** in) {
  const std::string name(reinterpret_cast<const char*>(*in + 1), **in);
  // The solution's initialisers have run by now, and could have asked for no cases.
  setenv("RC_PARAMS", rapidcheck_settings, 1);
  std::string program = "tests";
  std::string filter = "--gtest_filter=" + name;
  char* arguments[] = {&program[0], &filter[0], nullptr};
  int count = 2;
  testing::InitGoogleTest(&count, arguments);
  if (name.empty()) return answer(Outcome::passed, names_of_all_tests());

  testing::TestEventListeners& listeners = testing::UnitTest::GetInstance()->listeners();
  delete listeners.Release(listeners.default_result_printer());
  auto* witness = new Witness;
  listeners.Append(witness);
  algograde_start_call();
  const bool is_sound = RUN_ALL_TESTS() == 0;
  answer(is_sound ? witness->outcome : Outcome::failed, witness->messages);
}
