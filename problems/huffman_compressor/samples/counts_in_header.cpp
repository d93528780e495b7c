#include <fstream>
#include <iterator>
#include <map>
#include <string>
#include <vector>
using namespace std;

struct Node {
  int symbol, zero, one;
};
vector<Node> nodes;
string codes[256];

void name_leaves(int node, string path) {
  if (nodes[node].symbol >= 0) {
    codes[nodes[node].symbol] = path.empty() ? "0" : path;
    return;
  }
  name_leaves(nodes[node].zero, path + "0");
  name_leaves(nodes[node].one, path + "1");
}

int build(const long long* counts) {
  multimap<long long, int> forest;
  for (int s = 0; s < 256; s++) {
    if (counts[s]) forest.insert({counts[s], nodes.size()}), nodes.push_back({s, -1, -1});
  }
  while (forest.size() > 1) {
    auto a = forest.extract(forest.begin()), b = forest.extract(forest.begin());
    forest.insert({a.key() + b.key(), nodes.size()});
    nodes.push_back({-1, a.mapped(), b.mapped()});
  }
  if (!nodes.empty()) name_leaves(nodes.size() - 1, "");
  return nodes.size() - 1;
}

int main(int, char** argv) {
  ifstream in(argv[2], ios::binary);
  ofstream out(argv[3], ios::binary);
  long long counts[256] = {};
  if (string(argv[1]) == "compress") {
    string data(istreambuf_iterator<char>(in), {}), bits;
    for (unsigned char c : data) counts[c]++;
    out.write((char*)counts, sizeof counts);
    build(counts);
    for (unsigned char c : data) bits += codes[c];
    bits.resize((bits.size() + 7) / 8 * 8, '0');
    for (size_t i = 0; i < bits.size(); i += 8) out.put(stoi(bits.substr(i, 8), nullptr, 2));
    return 0;
  }
  in.read((char*)counts, sizeof counts);
  long long left = 0;
  for (long long count : counts) left += count;
  const int root = build(counts);
  for (int at = root, byte; (byte = in.get()) != EOF;) {
    for (int bit = 7; bit >= 0 && left > 0; bit--) {
      if (nodes[at].symbol < 0) at = byte >> bit & 1 ? nodes[at].one : nodes[at].zero;
      if (nodes[at].symbol >= 0) out.put(nodes[at].symbol), at = root, left--;
    }
  }
}
