#include "harness/exam/markup/symbols.hpp"

#include <algorithm>

namespace algograde {
namespace {

using enum Symbol::Kind;

constexpr Symbol kSymbols[] = {{"alpha", U'α', letter},
                               {"beta", U'β', letter},
                               {"gamma", U'γ', letter},
                               {"delta", U'δ', letter},
                               {"varepsilon", U'ε', letter},
                               {"epsilon", U'ϵ', letter},
                               {"zeta", U'ζ', letter},
                               {"eta", U'η', letter},
                               {"theta", U'θ', letter},
                               {"iota", U'ι', letter},
                               {"kappa", U'κ', letter},
                               {"lambda", U'λ', letter},
                               {"mu", U'μ', letter},
                               {"nu", U'ν', letter},
                               {"xi", U'ξ', letter},
                               {"pi", U'π', letter},
                               {"rho", U'ρ', letter},
                               {"sigma", U'σ', letter},
                               {"tau", U'τ', letter},
                               {"upsilon", U'υ', letter},
                               {"varphi", U'φ', letter},
                               {"phi", U'ϕ', letter},
                               {"chi", U'χ', letter},
                               {"psi", U'ψ', letter},
                               {"omega", U'ω', letter},
                               {"Gamma", U'Γ', letter},
                               {"Delta", U'Δ', letter},
                               {"Theta", U'Θ', letter},
                               {"Lambda", U'Λ', letter},
                               {"Xi", U'Ξ', letter},
                               {"Pi", U'Π', letter},
                               {"Sigma", U'Σ', letter},
                               {"Phi", U'Φ', letter},
                               {"Psi", U'Ψ', letter},
                               {"Omega", U'Ω', letter},
                               {"infty", U'∞', letter},
                               {"emptyset", U'∅', letter},
                               {"varnothing", U'∅', letter},
                               {"ell", U'ℓ', letter},
                               {"le", U'≤'},
                               {"leq", U'≤'},
                               {"ge", U'≥'},
                               {"geq", U'≥'},
                               {"ne", U'≠'},
                               {"neq", U'≠'},
                               {"ll", U'≪'},
                               {"gg", U'≫'},
                               {"approx", U'≈'},
                               {"equiv", U'≡'},
                               {"sim", U'∼'},
                               {"prec", U'≺'},
                               {"times", U'×'},
                               {"cdot", U'⋅'},
                               {"pm", U'±'},
                               {"div", U'÷'},
                               {"circ", U'∘'},
                               {"oplus", U'⊕'},
                               {"ast", U'∗'},
                               {"star", U'⋆'},
                               {"in", U'∈'},
                               {"notin", U'∉'},
                               {"subset", U'⊂'},
                               {"subseteq", U'⊆'},
                               {"supset", U'⊃'},
                               {"supseteq", U'⊇'},
                               {"cup", U'∪'},
                               {"cap", U'∩'},
                               {"setminus", U'∖'},
                               {"mid", U'∣'},
                               {"land", U'∧'},
                               {"wedge", U'∧'},
                               {"lor", U'∨'},
                               {"vee", U'∨'},
                               {"neg", U'¬'},
                               {"lnot", U'¬'},
                               {"forall", U'∀'},
                               {"exists", U'∃'},
                               {"to", U'→'},
                               {"rightarrow", U'→'},
                               {"gets", U'←'},
                               {"leftarrow", U'←'},
                               {"leftrightarrow", U'↔'},
                               {"mapsto", U'↦'},
                               {"Rightarrow", U'⇒'},
                               {"Leftarrow", U'⇐'},
                               {"Leftrightarrow", U'⇔'},
                               {"implies", U'⟹'},
                               {"iff", U'⟺'},
                               {"ldots", U'…'},
                               {"dots", U'…'},
                               {"cdots", U'⋯'},
                               {"surd", U'√'},
                               {"bot", U'⊥'},
                               {"prime", U'′'},
                               {"lfloor", U'⌊', bracket},
                               {"rfloor", U'⌋', bracket},
                               {"lceil", U'⌈', bracket},
                               {"rceil", U'⌉', bracket},
                               {"langle", U'⟨', bracket},
                               {"rangle", U'⟩', bracket},
                               {"sum", U'∑', large},
                               {"prod", U'∏', large},
                               {"bigcup", U'⋃', large},
                               {"bigcap", U'⋂', large},
                               {"int", U'∫', large}};

template <typename Value>
const Symbol* symbol_with(Value Symbol::*member, Value value) {
  const Symbol* found = std::ranges::find(kSymbols, value, member);
  return found != std::end(kSymbols) ? found : nullptr;
}

}  // namespace

const Symbol* symbol_called(std::string_view command) {
  return symbol_with(&Symbol::command, command);
}
const Symbol* symbol_written(char32_t character) {
  return symbol_with(&Symbol::character, character);
}

}  // namespace algograde
