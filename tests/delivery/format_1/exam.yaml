format: 1
title: Midterm
practice: 0
questions: [wis, {problem: scheduling, parts: [{ask: solution, choices: 3}, value]}, interval_scheduling]
