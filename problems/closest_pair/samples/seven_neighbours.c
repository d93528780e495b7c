/* Divide and conquer on squared distances; each point of the strip meets the seven before it. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "point.h"

static int by_x(const void* a, const void* b)
{
    double p = ((const struct Point*)a)->x, q = ((const struct Point*)b)->x;
    return (p > q) - (p < q);
}

static double least_square(struct Point* p, int n, struct Point* spare)
{
    if (n < 2)
        return 1e30;
    int half = n / 2, count = 0;
    double middle = p[half].x;
    double best = fmin(least_square(p, half, spare), least_square(p + half, n - half, spare));
    for (int i = 0, j = half, k = 0; k < n; k++)
        spare[k] = (j == n || (i < half && p[i].y <= p[j].y)) ? p[i++] : p[j++];
    memcpy(p, spare, n * sizeof *p);
    for (int i = 0; i < n; i++) {
        if ((p[i].x - middle) * (p[i].x - middle) >= best)
            continue;
        for (int k = count - 1; k >= 0 && k >= count - 7; k--) {
            double dx = p[i].x - spare[k].x, dy = p[i].y - spare[k].y;
            if (dx * dx + dy * dy < best)
                best = dx * dx + dy * dy;
        }
        spare[count++] = p[i];
    }
    return best;
}

double closest_distance(const struct Point* points, int points_count)
{
    struct Point* work = malloc(2 * points_count * sizeof *work);
    memcpy(work, points, points_count * sizeof *work);
    qsort(work, points_count, sizeof *work, by_x);
    double best = least_square(work, points_count, work + points_count);
    free(work);
    return sqrt(best);
}
