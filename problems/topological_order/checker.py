def check(n: int, us: list[int], vs: list[int], answer: list[int]) -> str:
    place_of: dict[int, int] = {}
    for place, vertex in enumerate(answer):
        if not 1 <= vertex <= n:
            return f"There is no vertex {vertex}. The vertices are 1 to {n}."
        if vertex in place_of:
            return f"The vertex {vertex} stands twice in the order."
        place_of[vertex] = place
    for u, v in zip(us, vs):
        if place_of[u] > place_of[v]:
            return f"There is an arc from {u} to {v}, but {v} stands before {u}."
    return "ok"
