import dataclasses, pickle
@dataclasses.dataclass
class Point:
    x: str
print(pickle.loads(pickle.dumps(Point(input()))))
