/* Does not let an interval start where another finishes. */
#include <stdio.h>
#include <stdlib.h>

struct job { int s, f, w, id; } jobs[20001];
long long M[20001];
int p[20001];

int cmp(const void *a, const void *b) {
    return ((const struct job *)a)->f - ((const struct job *)b)->f;
}

int main() {
    int t, n, j;
    scanf("%d", &t);
    for (; t > 0; t--) {
        scanf("%d", &n);
        for (j = 1; j <= n; j++) {
            scanf("%d%d%d", &jobs[j].s, &jobs[j].f, &jobs[j].w);
            jobs[j].id = j - 1;
        }
        qsort(jobs + 1, n, sizeof(struct job), cmp);
        for (j = 1; j <= n; j++) {
            int low = 0, high = j - 1;
            while (low < high) {
                int mid = (low + high + 1) / 2;
                if (jobs[mid].f < jobs[j].s) low = mid;
                else high = mid - 1;
            }
            p[j] = low;
            M[j] = M[low] + jobs[j].w > M[j - 1] ? M[low] + jobs[j].w : M[j - 1];
        }
        printf("%lld\n", M[n]);
        j = n;
        while (j > 0) {
            if (M[j] > M[j - 1]) {
                printf("%d ", jobs[j].id);
                j = p[j];
            } else j--;
        }
        printf("\n");
    }
    return 0;
}
