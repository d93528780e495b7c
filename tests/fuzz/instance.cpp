#include "harness/base/support/encoding.hpp"
#include "harness/problem/forms/data_json.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/forms/wire.hpp"
#include "harness/problem/model/violation.hpp"
#include "harness/problem/spec/shape_reader.hpp"
#include "harness/problem/spec/spec_reader.hpp"
#include "tests/authoring/shapes.hpp"
#include "tests/fuzz/fuzzing.hpp"

/// The first byte chooses the shape. The rest is read in each of the three forms.
void algograde::fuzz::try_input(std::string_view bytes) {
  static const std::vector<InstanceShape> shapes = [] {
    std::vector<InstanceShape> all;
    Words warnings;
    all.reserve(test::kShapes.size());
    for (const auto& [name, yaml] : test::kShapes)
      all.push_back(read_instance_shape(Yaml::parse(yaml, name), warnings));
    for (const char* id : {"min_heap", "huffman_compressor"}) all.push_back(load_spec(id).instance);
    all.push_back(load_spec("huffman_tree").functions[1].instance);
    return all;
  }();
  if (bytes.empty()) return;
  const InstanceShape& shape = shapes[static_cast<unsigned char>(bytes[0]) % shapes.size()];
  bytes.remove_prefix(1);
  read_value(shape.type, bytes);
  const std::string text = decode_text(bytes);
  const Instance instance = text.starts_with('{') || text.starts_with('[')
                                ? parse_json_instance(shape, text, "fuzzed")
                                : parse_instance(shape, text, "fuzzed");
  require(!violation_in(shape, instance), "an instance that is read keeps the relations");
  try {
    require(parse_instance(shape, format_instance(shape, instance), "") == instance,
            "an instance is read back as it was");
    require(parse_json_instance(shape, format_json(shape.type, instance), "") == instance,
            "its JSON is too");
  } catch (const InputError& error) {
    require(false, error.what());
  }
}
