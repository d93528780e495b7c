"""The memory of a running process tree, on Linux."""

import os
from collections import defaultdict
from pathlib import Path


def resident_mb(root: int) -> tuple[float, float]:
    """Of a process with all its descendants, and of that process alone."""
    children: dict[int, list[int]] = defaultdict(list)
    pages: dict[int, int] = defaultdict(int)
    for name in filter(str.isdigit, os.listdir("/proc")):
        try:
            fields = Path("/proc", name, "stat").read_bytes().rpartition(b")")[2].split()
        except OSError:
            continue
        children[int(fields[1])].append(int(name))
        pages[int(name)] = int(fields[21])
    tree = [root]
    for process in tree:
        tree.extend(children[process])
    page_mb = os.sysconf("SC_PAGE_SIZE") / 2**20
    return sum(pages[process] for process in tree) * page_mb, pages[root] * page_mb
