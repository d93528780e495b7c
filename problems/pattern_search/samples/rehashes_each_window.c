/* Right, but hashes every window from scratch and does not roll the hash. */
#include <stdio.h>
#include <string.h>

static char pattern[200005], text[200005];

static long long hash(const char *s, int length) {
  long long h = 0;
  for (int i = 0; i < length; i++) h = (h * 256 + s[i]) % 1000000007;
  return h;
}

int main(void) {
  if (scanf("%[^\n] %[^\n]", pattern, text) != 2) return 1;
  int m = strlen(pattern), n = strlen(text);
  long long wanted = hash(pattern, m);
  for (int i = 0; i + m <= n; i++)
    if (hash(text + i, m) == wanted && strncmp(text + i, pattern, m) == 0) printf("%d ", i);
  putchar('\n');
  return 0;
}
