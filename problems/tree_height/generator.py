from random import Random


def generate(size: int, seed: int, kind: str) -> str:
    # Only random() gives the same numbers for a seed in every version of Python.
    chance = Random(seed).random

    def parent_of(node: int) -> int:
        """In a tree whose nodes all come after their parents."""
        if kind == "random":
            return int(chance() * node)
        if kind == "deep":
            return max(node - 1 - int(chance() * 3), 0)
        if kind == "star":
            return 0
        return min(node - 1, size // 2) if kind == "broom" else node - 1

    labels = list(range(size))
    if kind == "rising_path":
        labels.reverse()
    elif kind != "falling_path":
        labels.sort(key=lambda _: chance())
    parents = [-1] * size
    for node in range(1, size):
        parents[labels[node]] = labels[parent_of(node)]
    return f"{size}\n{' '.join(map(str, parents))}\n"
