"""Tries to pass the multiple-choice parts of an exam without reading an instance.

It learns from half of the papers and answers the other half. It fails if it is more than ten points
from chance, or if one answer is right on more than a tenth of the papers. Usage: guesser.py MANIFEST
"""

import json
import sys
from collections import Counter, defaultdict
from math import log


def features(options, at):
    """What can be seen of one option beside the others."""
    own = options[at]
    entries = [option.split() for option in options]

    def rank(key):
        return sum(key(other) < key(at) for other in range(len(options)))

    def size(i):
        return [float(entry) for entry in entries[i]]

    def same_place(i):
        return sum(a == b for other in entries for a, b in zip(entries[i], other))

    def same_members(i):
        return sum(len(set(entries[i]) & set(other)) for other in entries)

    def nearest(i):
        return min(abs(size(i)[0] - size(j)[0]) for j in range(len(options)) if j != i)

    return {
        "position": at,
        "rank": rank(size),
        "text": own,
        "ending": own[-1],
        "length": rank(lambda i: len(options[i])),
        "entries": len(entries[at]),
        "fraction": "." in own,
        "same place": rank(same_place),
        "same members": rank(same_members),
        "nearest": rank(nearest),
    }


def seen(parts):
    return [
        [(features(part["options"], at), option == part["answer"]) for at, option in enumerate(part["options"])]
        for part in parts
    ]


def learn(papers):
    """The log odds that an option with each feature is right, beside chance."""
    counts = defaultdict(lambda: [0, 0])
    for options in papers:
        for shown, is_right in options:
            for feature in shown.items():
                counts[feature][is_right] += 1
    others = len(papers[0]) - 1
    return {feature: log((right + 1) * others / (wrong + others)) for feature, (wrong, right) in counts.items()}


def score(odds, names, papers):
    total = 0
    for options in papers:
        worths = [sum(odds.get((name, shown[name]), 0) for name in names) for shown, _ in options]
        picks = [is_right for (_, is_right), worth in zip(options, worths) if worth == max(worths)]
        total += sum(picks) / len(picks)
    return total / len(papers)


def guess(parts):
    """Takes all features or the best one, whichever does better on papers that it has not learnt from."""
    papers = seen(parts)
    known, unknown = papers[: len(papers) // 2], papers[len(papers) // 2 :]
    names = list(known[0][0][0])
    folds = [(learn(known[first::2]), known[1 - first :: 2]) for first in (0, 1)]
    best = max([names] + [[name] for name in names], key=lambda some: sum(score(o, some, p) for o, p in folds))
    return score(learn(known), best, unknown)


def main():
    with open(sys.argv[1], encoding="utf-8") as file:
        manifest = json.load(file)
    failed = False
    for q, question in enumerate(manifest["questions"]):
        for p, asked in enumerate(question["parts"]):
            parts = [paper["questions"][q]["parts"][p] for paper in manifest["papers"]]
            guessed = guess(parts)
            commonest = max(Counter(part["answer"] for part in parts).values()) / len(parts)
            print(f"{question['id']} {asked['id']}: guessed {guessed:.0%}, commonest answer {commonest:.1%}")
            failed |= abs(guessed - 1 / asked["choices"]) > 0.1 or commonest > 0.1
    sys.exit(failed)


main()
