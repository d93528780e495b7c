/* A program that is right, but walks every path. */
#include <stdio.h>

static int rows, cols, grid[500][500];
static long long best = -1;

static void walk(int r, int c, long long sum) {
  sum += grid[r][c];
  if (r == rows - 1 && c == cols - 1 && (best < 0 || sum < best)) best = sum;
  if (r + 1 < rows) walk(r + 1, c, sum);
  if (c + 1 < cols) walk(r, c + 1, sum);
}

int main(void) {
  if (scanf("%d %d", &rows, &cols) != 2) return 1;
  for (int r = 0; r < rows; r++)
    for (int c = 0; c < cols; c++)
      if (scanf("%d", &grid[r][c]) != 1) return 1;
  walk(0, 0, 0);
  printf("%lld\n", best);
  return 0;
}
