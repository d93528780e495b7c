// Dijkstra with a hand-written binary heap.
#include <stdio.h>
typedef struct { long long d; int v; } Item;
static Item heap[200010];
static int size, head[100005], nxt[200005], to[200005], cost[200005];
static long long dist[100005];

static void push(Item x) {
    int i = ++size;
    while (i > 1 && heap[i / 2].d > x.d) { heap[i] = heap[i / 2]; i /= 2; }
    heap[i] = x;
}

static Item pop(void) {
    Item top = heap[1], x = heap[size--];
    int i = 1;
    while (2 * i <= size) {
        int c = 2 * i;
        if (c < size && heap[c + 1].d < heap[c].d) c++;
        if (heap[c].d >= x.d) break;
        heap[i] = heap[c];
        i = c;
    }
    heap[i] = x;
    return top;
}

int main(void) {
    int n, m, s, t;
    scanf("%d %d", &n, &m);
    for (int i = 1; i <= m; i++) {
        int u;
        scanf("%d %d %d", &u, &to[i], &cost[i]);
        nxt[i] = head[u];
        head[u] = i;
    }
    scanf("%d %d", &s, &t);
    for (int i = 1; i <= n; i++) dist[i] = -1;
    dist[s] = 0;
    push((Item){0, s});
    while (size > 0) {
        Item x = pop();
        if (x.d != dist[x.v]) continue;
        for (int e = head[x.v]; e; e = nxt[e]) {
            long long nd = x.d + cost[e];
            if (dist[to[e]] < 0 || nd < dist[to[e]]) {
                dist[to[e]] = nd;
                push((Item){nd, to[e]});
            }
        }
    }
    printf("%lld\n", dist[t]);
    return 0;
}
