WORD = "own queue"
