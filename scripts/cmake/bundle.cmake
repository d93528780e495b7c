# Writes OUTPUT, a C++ source that holds each file named in the file LIST, relative to ROOT.
file(STRINGS "${LIST}" paths)
set(entries "")
foreach(path IN LISTS paths)
  file(READ "${ROOT}/${path}" hex HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
  string(APPEND entries "    {\"${path}\"sv, \"${escaped}\"sv},\n")
endforeach()
file(WRITE "${OUTPUT}" "#include \"harness/base/support/bundled.hpp\"
std::span<const algograde::BundledFile> algograde::bundled_files() {
  using namespace std::string_view_literals;
  static constexpr BundledFile files[] = {
${entries}  };
  return files;
}
")
