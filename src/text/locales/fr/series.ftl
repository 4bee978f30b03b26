series-or = { $first } ou { $second }
series-and = { $first } et { $second }
series-comma = { $first }, { $second }
series-semicolon = { $first } ; { $second }
series-sentences = { $first } { $second }

unchanged-text = { $text }
