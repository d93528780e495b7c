def cheapest_path(costs: list[list[int]]) -> int:
    row, col, total = 0, 0, costs[0][0]
    while (row, col) != (len(costs) - 1, len(costs[0]) - 1):
        steps = [(row, col + 1), (row + 1, col)]
        inside = [(r, c) for r, c in steps if r < len(costs) and c < len(costs[0])]
        row, col = min(inside, key=lambda cell: costs[cell[0]][cell[1]])
        total += costs[row][col]
    return total
