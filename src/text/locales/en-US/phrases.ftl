### Where American English differs from en/.

phrase-try-hours = Try `weekdays 6-11pm, weekends 10am-1am` or `daily 8am-11pm`.
