import heapq


class MinHeap:
    def __init__(self) -> None:
        self.values: list[int] = []

    def push(self, x: int) -> None:
        heapq.heappush(self.values, x)

    def pop(self) -> int:
        return heapq.heappop(self.values)

    def top(self) -> int:
        return self.values[0]

    def size(self) -> int:
        return len(self.values)
