/* Works back from the bottom right and keeps one row of totals. */
#include <limits.h>
#include <stdlib.h>

long long cheapest_path(int** costs, int rows, int cols)
{
    long long* rest = malloc((cols + 1) * sizeof *rest);
    for (int c = 0; c <= cols; c++)
        rest[c] = LLONG_MAX;
    rest[cols - 1] = 0;
    for (int r = rows - 1; r >= 0; r--)
        for (int c = cols - 1; c >= 0; c--)
            rest[c] = costs[r][c] + (rest[c] < rest[c + 1] ? rest[c] : rest[c + 1]);
    long long answer = rest[0];
    free(rest);
    return answer;
}
