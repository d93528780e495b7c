#include "harness/base/support/encoding.hpp"
#include "harness/problem/model/instance_text.hpp"
#include "harness/problem/spec/shape_reader.hpp"
#include "tests/authoring/shapes.hpp"
#include "tests/fuzz/fuzzing.hpp"

/// The first byte chooses the shape.
void algograde::fuzz::try_input(std::string_view bytes) {
  static const std::vector<InstanceShape> shapes = [] {
    std::vector<InstanceShape> all;
    all.reserve(test::kShapes.size());
    for (const auto& [name, yaml] : test::kShapes)
      all.push_back(read_instance_shape(Yaml::parse(yaml, name)));
    return all;
  }();
  if (bytes.empty()) return;
  const InstanceShape& shape = shapes[static_cast<unsigned char>(bytes[0]) % shapes.size()];
  const Instance instance = parse_instance(shape, decode_text(bytes.substr(1)), "fuzzed");
  require(!shape.violation(instance), "an instance that is read keeps the relations");
  require(parse_instance(shape, format_instance(shape, instance), "") == instance,
          "an instance is read back as it was");
}
