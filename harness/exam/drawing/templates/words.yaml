# The fixed words on papers, keys and banks. An exam spec's `words` replace them.
name: "Name:"
point: "{} point"
points: "{} points"
in_all: "{} in all."
choose_one: Choose one.
room: Room to work
more_room: More room to work
index: index
practice: Practice {}
ties: ", with ties in the order of the table"
key: Key
key_for: Key for
wrong_methods: What the wrong methods give
method: Method
result: Result
value: Value
bank_hint: Write exact decimals, not fractions. Put one space between the entries of a list, and list a set in increasing order.
