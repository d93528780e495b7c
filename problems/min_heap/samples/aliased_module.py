import math
from heapq import heappop as take, heappush as put


class MinHeap(list):
    push = lambda self, x: put(self, x)
    top = lambda self: self[0]
    size = list.__len__

    def pop(self):
        return math.floor(take(self))
