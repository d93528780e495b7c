#pragma once

#include <array>
#include <utility>

namespace algograde::test {

/// A name and the YAML for each kind of relation that an instance can have. Also used for fuzzing.
inline constexpr auto kShapes = std::to_array<std::pair<const char*, const char*>>({
    {"intervals",
     "instance: {n: {min: 1, max: 300}, s: {length: n, min: 0, max: 999}, f: {length: n, min: s + "
     "1, max: 1000}}"},
    {"by_finish",
     "instance: {n: {min: 1, max: 300}, s: {length: n, min: 0, max: 99999}, f: {length: n, min: s "
     "+ 1, max: 1e6, sorted: true, distinct: true}}"},
    {"rising",
     "instance: {n: {min: 0, max: 300}, a: {length: n, min: -4e18, max: 4e18, sorted: true, "
     "distinct: true}}"},
    {"permutation",
     "instance: {n: {min: 1, max: 300}, a: {length: n, min: 1, max: n, distinct: true}}"},
    {"dependent",
     "instance: {n: {min: 2, max: 300}, k: {min: 1, max: n - 1}, cap: {min: 1, max: 1e4}, a: "
     "{length: n - 1, min: 1, max: cap}}"},
    {"strings",
     "instance: {n: {min: 1, max: 300}, m: {min: 1, max: n}, a: {length: n, alphabet: abc}, b: "
     "{length: m, alphabet: ab}}\nlayout: [a, b]"},
    {"code",
     "instance: {n: {min: 1, max: 64}, m: {min: 1, max: 300}, a: {length: n, alphabet: ab, "
     "word_length: 9, prefix_free: true}, t: {length: m, alphabet: ab}}\nlayout: [n, a, t]"},
    {"words",
     "instance: {n: {min: 1, max: 300}, a: {length: n, alphabet: abc, word_length: 6, distinct: "
     "true, sorted: true}}"},
    {"connected",
     "instance: {n: {min: 1, max: 100}, m: {min: 0, max: 300}, u: {length: m, min: 0, max: n - 1}, "
     "v: {length: m, min: 0, max: n - 1}, w: {length: m, min: 1, max: 99}}\ngraph: {edges: [u, v], "
     "simple: true, connected: true}"},
    {"tree",
     "instance: {n: {min: 1, max: 300}, u: {length: n - 1, min: 1, max: n}, v: {length: n - 1, "
     "min: 1, max: n}}\ngraph: {edges: [u, v], connected: true}"},
    {"acyclic",
     "instance: {n: {min: 1, max: 100}, m: {min: 0, max: 300}, a: {length: n, min: 0, max: 9}, u: "
     "{length: m, min: 0, max: n - 1}, v: {length: m, min: 0, max: n - 1}}\ngraph: {edges: [u, v], "
     "acyclic: true}"},
    {"directed",
     "instance: {n: {min: 1, max: 100}, m: {min: 0, max: 300}, u: {length: m, min: 1, max: n}, v: "
     "{length: m, min: 1, max: n}, s: {min: 1, max: n}}\ngraph: {edges: [u, v], directed: true, "
     "simple: true}"},
    {"shuffled_dag",
     "instance: {n: {min: 1, max: 100}, m: {min: 0, max: 300}, u: {length: m, min: 1, max: n}, v: "
     "{length: m, min: 1, max: n}}\ngraph: {edges: [u, v], directed: true, acyclic: true}"},
    {"numbers_only", "instance: {n: {min: 0, max: 1e9}, k: {min: 0, max: n}}"},
    {"matrix",
     "instance: {r: {min: 1, max: 30}, c: {min: 1, max: 30}, a: {length: [r, c], type: real, min: "
     "-9, max: 9}}"},
    {"ragged",
     "instance: {n: {min: 1, max: 200}, next: {length: [n, {min: 0, max: n, total: 400}], min: 0, "
     "max: n - 1, sorted: true, distinct: true}}"},
    {"records",
     "instance: {jobs: {length: {min: 1, max: 200}, distinct: true, fields: {s: {min: 0, max: 99}, "
     "f: {min: s + 1, max: 100}, late: bool}}}"},
    {"edge_records",
     "instance: {n: {min: 1, max: 100}, m: {min: 0, max: 300}, e: {length: m, fields: {u: {min: 0, "
     "max: n - 1}, v: {min: 0, max: n - 1}}}}\ngraph: {edges: [e.u, e.v], connected: true}"},
    {"lines",
     "instance: {n: {min: 1, max: 100}, k: {min: 0, max: 9, optional: true}, a: {length: [n, {min: "
     "0, max: 100}], alphabet: 'ab '}}"},
    {"repeated",
     "instance: {n: {min: 1, max: 300, total: 300}, a: {length: n, min: 0, max: 9}}\ninstances: "
     "{min: 1, max: 50}"},
});

/// How many at the end of the list have values within values.
constexpr std::size_t kNestedShapes = 6;

}  // namespace algograde::test
