format: 1
title: Homework
problems: [{problem: spec.yaml, points: 20}]
due: 2030-01-01 12:00 Z
late: {percent_per_day: 10}
