format: 1
lists_all_diagnoses: true
samples:
  sweep_events.py: {verdict: pass}
  earliest_free_room.cpp: {verdict: pass}
  fills_one_room_at_a_time.py: {verdict: wrong_answer, diagnosis: by_finish, rows: 4}
  never_sorts.py: {verdict: wrong_answer, diagnosis: input_order, rows: 4}
  compares_neighbours.py: {verdict: wrong_answer, diagnosis: newest_room_only, rows: 3}
  starts_before_finishes.py: {verdict: wrong_answer, rows: 2}
