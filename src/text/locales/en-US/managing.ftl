### Where American English differs from en/.

edit-time-hint = Such as 8:30pm or next saturday 8pm. A new time asks the guests again.
