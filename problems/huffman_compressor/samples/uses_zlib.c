#include <stdio.h>
#include <zlib.h>

unsigned char in[300000], out[300000];

int main(int argc, char** argv) {
  uLongf size = sizeof out;
  (argv[1][0] == 'c' ? compress : uncompress)(out, &size, in, fread(in, 1, sizeof in, fopen(argv[2], "rb")));
  fwrite(out, 1, size, fopen(argv[3], "wb"));
  return argc != 4;
}
