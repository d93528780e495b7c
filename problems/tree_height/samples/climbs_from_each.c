/* Right, but climbs all the way to the root from every node. */
#include <stdio.h>
#include <stdlib.h>

int main(void) {
  int n, max = 0;
  scanf("%d", &n);
  int *up = malloc(n * sizeof(int));
  for (int i = 0; i < n; i++) scanf("%d", up + i);
  for (int i = 0; i < n; i++) {
    int steps = 0;
    for (int v = i; v != -1; v = up[v]) steps++;
    if (steps > max) max = steps;
  }
  printf("%d\n", max);
  free(up);
  return 0;
}
