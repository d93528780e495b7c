format: 1
extends: wis
id: wis
groups:
  examples: none
  edge: none
  small: none
  random: none
  large: none
  growth: none
  easy:
    points: 4
    cases:
      one: {input: ["1  5"]}
  trap:
    points: 3
    cases:
      three: {input: ["3  2 3 2"]}
  unseen:
    points: 3
    visibility: hidden
    cases:
      three: {input: ["3  70707 80808 70707"]}
