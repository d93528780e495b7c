WORD = "own driver"
