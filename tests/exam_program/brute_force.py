"""Checks every paper of the default exam from manifest.json alone, by trying all answers.

It shares no code with the generator. Usage: brute_force.py MANIFEST
"""

import json
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import cache
from itertools import accumulate, combinations, permutations, product
from math import lcm
from operator import mul
from typing import Any

Numbers = tuple[int, ...]
# The best value, its one answer, the wrong methods' values, the work, and the rows of the instance.
Findings = tuple[Any, list[Any], set[Any], int, list[Any]]


def only_best(worths: dict[Any, Any], best_of: Callable[..., Any]) -> tuple[Any, Any]:
    best = best_of(worths.values())
    winners = [answer for answer, worth in worths.items() if worth == best]
    assert len(winners) == 1, f"several optima: {winners}"
    return best, winners[0]


def dot(a: Any, b: Any) -> Any:
    return sum(map(mul, a, b))


def highest(candidates: Any, priority: Callable[[int], Any]) -> list[int]:
    top = max(map(priority, candidates))
    return [each for each in candidates if priority(each) == top]


def orders(n: int, priority: Callable[[int], Any]) -> Iterator[Numbers]:
    """By falling priority, with ties broken in every way."""
    levels = sorted({priority(i) for i in range(n)}, reverse=True)
    ties = [permutations([i for i in range(n) if priority(i) == level]) for level in levels]
    return (sum(groups, ()) for groups in product(*ties))


def integer_ratio_orders(tops: Numbers, bottoms: Numbers) -> list[Numbers]:
    rows = range(len(tops))
    return [
        tuple(sorted(rows, key=lambda i: -(tops[i] // bottoms[i]))),
        tuple(sorted(rows, key=lambda i: bottoms[i] // tops[i])),
    ]


@cache
def code_shapes(n: int) -> set[Numbers]:
    """The sorted leaf depths of all full binary trees."""
    if n == 1:
        return {(0,)}
    pairs = (a + b for k in range(1, n) for a in code_shapes(k) for b in code_shapes(n - k))
    return {tuple(sorted(depth + 1 for depth in pair)) for pair in pairs}


def shannon_fano(weights: list[int]) -> set[int]:
    if len(weights) == 1:
        return {0}
    cuts = highest(range(1, len(weights)), lambda k: -abs(sum(weights) - 2 * sum(weights[:k])))
    sides = (product(shannon_fano(weights[:k]), shannon_fano(weights[k:])) for k in cuts)
    return {sum(weights) + a + b for pairs in sides for a, b in pairs}


def merging_cost(nodes: list[int], goes_first: bool) -> int:
    if len(nodes) == 1:
        return 0
    merged = [nodes[0] + nodes[1]]
    return merged[0] + merging_cost(merged + nodes[2:] if goes_first else nodes[2:] + merged, goes_first)


def huffman(weights: Numbers) -> Findings:
    falling = sorted(weights, reverse=True)
    # With distinct weights, any other pairing of weights and depths costs more.
    assert len(set(weights)) == len(weights)
    best, depths = only_best({shape: dot(shape, falling) for shape in code_shapes(len(weights))}, min)
    nodes = [(weight, [i]) for i, weight in enumerate(weights)]
    words = [""] * len(weights)
    while len(nodes) > 1:
        nodes.sort()
        assert len({weight for weight, _ in nodes[:3]}) == len(nodes[:3]), "a tie in a merge"
        for bit in (0, 1):
            for symbol in nodes[bit][1]:
                words[symbol] = str(bit) + words[symbol]
        nodes[:2] = [(nodes[0][0] + nodes[1][0], nodes[0][1] + nodes[1][1])]
    wrong = shannon_fano(falling) | {
        sum(weights) * (len(weights) - 1).bit_length(),
        merging_cost(falling, True),
        merging_cost(falling[::-1], True),
        merging_cost(falling[::-1], False),
    }
    return best, words, wrong, max(depths), falling


@cache
def independent_sets(n: int) -> list[Numbers]:
    subsets = (s for size in range(n + 1) for s in combinations(range(n), size))
    return [s for s in subsets if all(b - a > 1 for a, b in zip(s, s[1:]))]


def wis(weights: Numbers) -> Findings:
    def heaviest_first(free: set[int]) -> set[int]:
        if not free:
            return {0}
        firsts = highest(free, lambda v: weights[v])
        return {weights[v] + rest for v in firsts for rest in heaviest_first(free - {v - 1, v, v + 1})}

    n = len(weights)
    best, chosen = only_best({s: sum(weights[v] for v in s) for s in independent_sets(n)}, max)
    wrong = heaviest_first(set(range(n))) | {sum(weights[0::2]), sum(weights[1::2])}
    return best, [len(chosen), *chosen], wrong, len(chosen), sorted(weights)


@cache
def search_trees(first: int, end: int, parent: int = -1, depth: int = 1) -> list[tuple[Numbers, Numbers]]:
    """Each tree as its keys' parents and their depths."""
    if first == end:
        return [((), ())]
    return [
        (left[0] + (parent,) + right[0], left[1] + (depth,) + right[1])
        for root in range(first, end)
        for left in search_trees(first, root, root, depth + 1)
        for right in search_trees(root + 1, end, root, depth + 1)
    ]


def optimal_bst(weights: Numbers) -> Findings:
    def greedy(a: int, b: int, priority: Callable[[int, int, int], int]) -> set[int]:
        if a == b:
            return {0}
        roots = highest(range(a, b), lambda root: priority(a, root, b))
        sides = (product(greedy(a, r, priority), greedy(r + 1, b, priority)) for r in roots)
        return {sum(weights[a:b]) + left + right for pairs in sides for left, right in pairs}

    n = len(weights)
    best, (parents, depths) = only_best({t: dot(t[1], weights) for t in search_trees(0, n)}, min)
    wrong = (
        greedy(0, n, lambda a, r, b: weights[r])
        | greedy(0, n, lambda a, r, b: -abs(a + b - 1 - 2 * r))
        | greedy(0, n, lambda a, r, b: -abs(sum(weights[a:r]) - sum(weights[r + 1 : b])))
    )
    return best, list(parents), wrong, max(depths), sorted(weights)


def check_ratios(tops: Numbers, bottoms: Numbers) -> None:
    assert len(set(map(Fraction, tops, bottoms))) == len(tops), "equal ratios"


def fractional_knapsack(numbers: Numbers) -> Findings:
    capacity, values, weights = numbers[0], numbers[1::2], numbers[2::2]
    check_ratios(values, weights)
    n, scale = len(values), lcm(*weights)
    per_weight = [value * scale // weight for value, weight in zip(values, weights)]

    def fill(order: Numbers) -> Numbers:
        taken, room = [0] * n, capacity
        for item in order:
            taken[item] = min(room, weights[item])
            room -= taken[item]
        return tuple(taken)

    # Every corner of the feasible region with a full sack is the filling in some order.
    loads = set(map(fill, permutations(range(n))))
    best, taken = only_best({load: dot(load, per_weight) for load in loads}, max)
    fractions = list(map(Fraction, taken, weights))
    assert all(fraction.denominator <= 4 for fraction in fractions), "no simple fraction"
    tried = integer_ratio_orders(values, weights)
    for priority in (values, [-w for w in weights], [-r for r in per_weight]):
        tried += orders(n, priority.__getitem__)
    wrong = {Fraction(dot(fill(order), per_weight), scale) for order in tried}
    wrong |= {dot(pick, values) for pick in product((0, 1), repeat=n) if dot(pick, weights) <= capacity}
    return Fraction(best, scale), fractions, wrong, n - taken.count(0), sorted(zip(values, weights))


def scheduling(numbers: Numbers) -> Findings:
    weights, lengths = numbers[0::2], numbers[1::2]
    check_ratios(weights, lengths)
    n = len(weights)
    costs = {
        order: dot([weights[j] for j in order], accumulate([lengths[j] for j in order]))
        for order in permutations(range(n))
    }
    best, order = only_best(costs, min)
    tried = integer_ratio_orders(weights, lengths)
    differences = [w - length for w, length in zip(weights, lengths)]
    for priority in (differences, weights, [-x for x in lengths], list(map(Fraction, lengths, weights))):
        tried += orders(n, priority.__getitem__)
    work = sum(a > b for a, b in combinations(order, 2))
    return best, list(order), {costs[each] for each in tried}, work, sorted(zip(weights, lengths))


def check_question(stated: dict[str, Any], variants: list[dict[str, Any]], papers: int) -> None:
    solver = globals()[stated["problem"]]
    sizes, seen = set(), set()
    for variant in variants:
        n, *numbers = map(int, variant["input"].split())
        best, answer, wrong, work, rows = solver(tuple(numbers))
        given = variant["answer"].split()
        assert answer == (given if solver is huffman else list(map(Fraction, given))), variant
        assert best == Fraction(str(variant["value"])) and best < 1000, variant
        assert best not in wrong, variant
        assert 0 < min(numbers) and max(numbers) <= 50, variant
        assert work == stated["work"], variant
        for part, key in zip(stated["parts"], variant["parts"]):
            if part["ask"] == "rule":
                assert Fraction(key["answer"]) in wrong, variant
        sizes.add(n)
        seen.add(tuple(rows))
    assert len(sizes) == 1 and len(seen) == len(variants), "sizes differ, or an instance repeats"
    for part in range(len(stated["parts"])):
        answers = Counter(variant["parts"][part]["answer"] for variant in variants[:papers])
        assert max(answers.values()) <= papers // 10, "one answer is too common"


def main() -> None:
    with open(sys.argv[1], encoding="utf-8") as file:
        manifest = json.load(file)
    papers = manifest["papers"] + manifest["practice"]
    assert len({paper["code"] for paper in papers}) == len(papers)
    for number, stated in enumerate(manifest["questions"]):
        check_question(stated, [paper["questions"][number] for paper in papers], len(manifest["papers"]))
    print(len(manifest["papers"]), "papers of", len(manifest["questions"]), "questions are fair")


main()
