format: 1
lists_all_diagnoses: true
samples:
  one_row.cpp: {verdict: pass}
  undominated_loads.py: {verdict: pass}
  densest_first.py: {verdict: wrong_answer, diagnosis: by_ratio, rows: 2}
  richest_first.py: {verdict: wrong_answer, diagnosis: by_value, rows: 3}
  lightest_first.py: {verdict: wrong_answer, diagnosis: by_weight, rows: 2}
  int_table.cpp: {verdict: wrong_answer, diagnosis: int_overflow}
