/* Sorts by start and fills the table from the back; a tie takes the interval. */
#include <stdio.h>
#include <stdlib.h>

#define MAX 20000

typedef struct { int start, finish, weight, id; } Interval;

static Interval v[MAX];
static long long best[MAX + 1];
static int next[MAX];

static int by_start(const void* a, const void* b)
{
    return ((const Interval*)a)->start - ((const Interval*)b)->start;
}

int main(void)
{
    int t, n;
    scanf("%d", &t);
    while (t--) {
        scanf("%d", &n);
        for (int i = 0; i < n; i++) {
            scanf("%d %d %d", &v[i].start, &v[i].finish, &v[i].weight);
            v[i].id = i;
        }
        qsort(v, n, sizeof v[0], by_start);
        best[n] = 0;
        for (int i = n - 1; i >= 0; i--) {
            int lo = i + 1, hi = n;
            while (lo < hi) {
                int mid = (lo + hi) / 2;
                if (v[mid].start >= v[i].finish) hi = mid;
                else lo = mid + 1;
            }
            next[i] = lo;
            best[i] = v[i].weight + best[lo];
            if (best[i + 1] > best[i]) best[i] = best[i + 1];
        }
        printf("%lld\n", best[0]);
        for (int i = 0; i < n;) {
            if (best[i] == v[i].weight + best[next[i]]) {
                printf("%d ", v[i].id);
                i = next[i];
            } else {
                i++;
            }
        }
        printf("\n");
    }
    return 0;
}
