// `&v[n]` is rewritten as `&(algograde_end::Allowed(), v)[n]`. For a standard container, n may then
// be its size. For anything else the comma is the plain one, and nothing changes. This is C++11.
extern "C" void algograde_note_end_pointer();

namespace algograde_end {

struct Allowed {};

template <class Container_> struct Elements {
  Container_& all_;

  auto operator[](__SIZE_TYPE__ index_) const -> decltype(*all_.data()) {
    if (index_ != all_.size()) return all_[index_];
    algograde_note_end_pointer();
    return *(all_.data() + index_);
  }
};

template <class Container_>
auto operator,(Allowed, Container_& all_) -> decltype(all_.max_size(), *all_.data(), Elements<Container_>{all_}) {
  return {all_};
}

}
