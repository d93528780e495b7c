// Kahn's algorithm with arrays, one vertex a line.
#include <stdio.h>
#define MAXN 100005
#define MAXM 200005
int head[MAXN], indeg[MAXN], queue[MAXN];
struct { int to, next; } arcs[MAXM];

int main(void) {
    int n, m, front = 0, back = 0;
    scanf("%d %d", &n, &m);
    for (int i = 1; i <= m; i++) {
        int u, v;
        scanf("%d %d", &u, &v);
        arcs[i].to = v;
        arcs[i].next = head[u];
        head[u] = i;
        indeg[v]++;
    }
    for (int v = 1; v <= n; v++)
        if (indeg[v] == 0) queue[back++] = v;
    while (front < back) {
        int u = queue[front++];
        printf("%d\n", u);
        for (int e = head[u]; e; e = arcs[e].next)
            if (--indeg[arcs[e].to] == 0) queue[back++] = arcs[e].to;
    }
    return 0;
}
