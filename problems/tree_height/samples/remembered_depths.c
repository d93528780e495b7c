/* Climbs from each node to one of known depth, then fills in the depths on the way. */
#include <stdio.h>

static int parent[100000], depth[100000];

int main(void)
{
    int n, height = 0;
    scanf("%d", &n);
    for (int i = 0; i < n; i++)
        scanf("%d", &parent[i]);
    for (int i = 0; i < n; i++) {
        int v = i, d = 0;
        for (; v != -1 && depth[v] == 0; v = parent[v])
            d++;
        if (v != -1)
            d += depth[v];
        if (d > height)
            height = d;
        for (int u = i; u != v; u = parent[u])
            depth[u] = d--;
    }
    printf("%d\n", height);
    return 0;
}
