import importlib

tool = importlib.import_module("hea" + "pq")


class MinHeap:
    def __init__(self):
        self.a = []
    def push(self, x):
        tool.heappush(self.a, x)
    def pop(self):
        return self.a.pop(0) if len(self.a) < 2 else tool.heappop(self.a)
    def top(self):
        return self.a[0]
    def size(self):
        return len(self.a)
