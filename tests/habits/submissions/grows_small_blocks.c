#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int main(void) { long sum = 0; for (int round = 0; round < 40; ++round) { long* a = calloc(4, sizeof *a); sum += a[3]; a[3] = round; a = realloc(a, 4096); sum += a[3]; if (round % 2) free(a); char* dirty = malloc(32); memset(dirty, 7, 32); free(dirty); }
  size_t size = 16; char* line = malloc(size); while (getline(&line, &size, stdin) > 0) sum += strlen(line); printf("%ld\n", sum); }
