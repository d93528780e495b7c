format: 1
lists_all_diagnoses: true
samples:
  set_of_next_uses.cpp: {verdict: pass}
  queues_of_times.py: {verdict: pass}
  ordered_dict.py: {verdict: wrong_answer, diagnosis: least_recently_used, rows: 4}
  ring_buffer.py: {verdict: wrong_answer, diagnosis: first_in_first_out, rows: 4}
  stale_next_use.py: {verdict: wrong_answer}
