#include <stdio.h>
#include <string.h>

typedef unsigned long long Codeword;
unsigned weight[512];
int child[512][2], used[512], length[256];
Codeword code[256];

int lightest(int nodes) {
  int best = -1;
  for (int i = 0; i < nodes; i++)
    if (weight[i] && !used[i] && (best < 0 || weight[i] < weight[best])) best = i;
  if (best >= 0) used[best] = 1;
  return best;
}

void name_leaves(int node, Codeword path, int depth) {
  if (node < 256) code[node] = path, length[node] = depth;
  for (int side = 0; node >= 256 && side < 2; side++) name_leaves(child[node][side], path * 2 + side, depth + 1);
}

int build(void) {
  for (int nodes = 256;; nodes++) {
    int a = lightest(nodes), b = lightest(nodes);
    if (a >= 0 && b < 0) name_leaves(a, 0, 0);
    if (b < 0) return a;
    weight[nodes] = weight[a] + weight[b];
    child[nodes][0] = a, child[nodes][1] = b;
  }
}

int main(int argc, char** argv) {
  if (argc != 4) return 1;
  FILE *in = fopen(argv[2], "rb"), *out = fopen(argv[3], "wb");
  int byte = 0, bits = 0;
  if (strcmp(argv[1], "compress") == 0) {
    signed char c;
    while ((c = fgetc(in)) != EOF) weight[(unsigned char)c]++;
    fwrite(weight, sizeof *weight, 256, out);
    build();
    for (rewind(in); (c = fgetc(in)) != EOF;) {
      for (int i = length[(unsigned char)c] - 1; i >= 0; i--) {
        byte = byte % 128 * 2 + (code[(unsigned char)c] >> i & 1);
        if (++bits % 8 == 0) fputc(byte, out);
      }
    }
    if (bits % 8) fputc(byte << (8 - bits % 8), out);
    return 0;
  }
  if (fread(weight, sizeof *weight, 256, in) != 256) return 1;
  const int root = build();
  for (unsigned left = root < 0 ? 0 : weight[root]; left > 0; left--) {
    int at = root;
    for (; at >= 256; bits++) {
      if (bits % 8 == 0) byte = fgetc(in);
      at = child[at][byte >> (7 - bits % 8) & 1];
    }
    fputc(at, out);
  }
  return 0;
}
