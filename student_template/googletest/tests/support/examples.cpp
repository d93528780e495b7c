#include "examples.hpp"

#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <sstream>

namespace examples {
namespace {

/// What the function returned, once its adapter has called it.
std::vector<long long> returned;
bool has_returned = false;

std::string for_shell(const std::string& text) {
  std::string result = "'";
  for (const char c : text) result += c == '\'' ? "'\\''" : std::string(1, c);
  return result + "'";
}

std::string printed(const char* format, double number) {
  char digits[32];
  std::snprintf(digits, sizeof digits, format, number);
  return digits;
}

bool function_returns(const Problem& problem, const std::vector<Value>& arguments,
                      const Value& best) {
  if (problem.adapter == nullptr) return false;
  std::vector<long long> words;
  for (const Value& one : arguments) words.insert(words.end(), one.words.begin(), one.words.end());
  const long long* cursor = words.data();
  returned.clear();
  has_returned = false;
  problem.adapter(&cursor);
  return has_returned && returned == best.words;
}

void ask_algograde(const Problem& problem, const std::string& instance, const std::string& best) {
  std::string folder = testing::TempDir() + "example.XXXXXX";
  ASSERT_NE(mkdtemp(folder.data()), nullptr) << "cannot make a temporary folder";
  std::ofstream(folder + "/instance") << instance;
  std::ofstream(folder + "/best") << best;
  const std::string in = for_shell(folder);
  const std::string command = "cd " + for_shell(HANDOUT) + " && bash tools/algograde check " +
                              for_shell(problem.solution) + " --problem " +
                              for_shell(problem.spec) + " --json --input " + in +
                              "/instance --answer " + in + "/best >" + in + "/report 2>&1";
  if (std::system(command.c_str()) != 0) {
    std::ostringstream report;
    report << std::ifstream(folder + "/report").rdbuf();
    ADD_FAILURE() << report.str();
  }
  EXPECT_EQ(std::system(("rm -r " + in).c_str()), 0);
}

}  // namespace

Value::Value(long long number) : words{number}, json(std::to_string(number)) {}
Value::Value(bool truth) : words{truth}, json(truth ? "true" : "false") {}

Value::Value(double number) : words(1), json(printed("%.17g", number)) {
  std::memcpy(words.data(), &number, sizeof number);
}

Value::Value(const std::string& text) : words(1 + (text.size() + 7) / 8), json("\"") {
  words[0] = static_cast<long long>(text.size());
  text.copy(reinterpret_cast<char*>(words.data() + 1), text.size());
  for (const char c : text) {
    const bool is_plain = c != '"' && c != '\\' && (c < 0 || c >= ' ');
    char escaped[8];
    std::snprintf(escaped, sizeof escaped, "\\u%04x", c & 0x7F);
    json += is_plain ? std::string(1, c) : escaped;
  }
  json += "\"";
}

void Value::add(const Value& part) {
  words.insert(words.end(), part.words.begin(), part.words.end());
  json += (json.size() > 1 ? "," : "") + part.json;
}

void expect_best(const Problem& problem, const std::vector<std::pair<std::string, Value>>& instance,
                 const std::vector<Value>& arguments, const Value& best) {
  if (function_returns(problem, arguments, best)) return;
  std::string fields;
  for (const auto& [name, value] : instance) {
    fields += (fields.empty() ? "\"" : ",\"") + name + "\":" + value.json;
  }
  ask_algograde(problem, "{" + fields + "}", best.json);
}

// What the adapter calls.
extern "C" {
void algograde_start_call() {}

long long* algograde_room(std::size_t words) {
  returned.resize(returned.size() + words);
  return returned.data() + returned.size() - words;
}

void algograde_text(const char* text, std::size_t size) {
  const Value value(std::string(text, size));
  returned.insert(returned.end(), value.words.begin(), value.words.end());
}

void algograde_send_answer() { has_returned = true; }
}

}  // namespace examples
