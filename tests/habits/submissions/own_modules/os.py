WORD = "own os"
