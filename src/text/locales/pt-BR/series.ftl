series-or = { $first } ou { $second }
series-and = { $first } e { $second }
series-comma = { $first }, { $second }
series-semicolon = { $first }; { $second }
series-sentences = { $first } { $second }

unchanged-text = { $text }
