WORD = "own signal"
