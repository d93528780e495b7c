#include "harness/problem/spec/function_documents.hpp"

namespace algograde {

Yaml document_of_function(const Yaml& problem, const Yaml& entry) {
  entry.allow_only({"points", "visibility",     "instance",      "answer",    "layout",
                    "graph",  "function",       "index_base",    "examples",  "growth",
                    "groups", "default_groups", "probes",        "reference", "checker",
                    "goal",   "objective",      "wrong_methods", "generator", "valid"});
  Yaml document = problem;
  document.file = entry.file;
  document.line = entry.line;
  for (const char* key : {"functions", "statement"}) document.erase(key);
  const auto set = [&](Yaml node) {
    document.erase(node.key);
    document.children.push_back(std::move(node));
  };
  const auto scalar = [&](const char* key, const std::string& text) {
    return Yaml{Yaml::Kind::scalar, key, text, {}, entry.file, entry.line};
  };
  if (entry.find("groups") == nullptr && problem.find("groups") == nullptr)
    set(scalar("default_groups", "true"));
  for (const Yaml& node : entry.entries()) {
    if (node.key != "points" && node.key != "visibility") set(node);
  }
  Yaml function{Yaml::Kind::map, "function", "", {}, entry.file, entry.line};
  if (const Yaml* own = entry.find("function")) {
    own->allow_only({"parameters", "changes"});
    function = *own;
  }
  function.children.push_back(scalar("name", entry.key));
  set(function);
  set(scalar("interface", "function"));
  return document;
}

}  // namespace algograde
