#include <stdio.h>

int main(int argc, char** argv) {
  FILE *in = fopen(argv[2], "rb"), *out = fopen(argv[3], "wb");
  for (int byte = fgetc(in); byte != EOF;) {
    int count = 1, next = fgetc(in);
    if (argv[1][0] == 'u') {
      while (next-- > 0) fputc(byte, out);
      byte = fgetc(in);
      continue;
    }
    for (; next == byte && count < 255; next = fgetc(in)) count++;
    fputc(byte, out);
    fputc(count, out);
    byte = next;
  }
  return argc != 4;
}
