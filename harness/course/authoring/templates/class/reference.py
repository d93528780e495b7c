from collections import deque


class IntQueue:
    def __init__(self) -> None:
        self.values: deque[int] = deque()

    def enqueue(self, value: int) -> None:
        self.values.append(value)

    def dequeue(self) -> int:
        return self.values.popleft()

    def is_empty(self) -> bool:
        return not self.values
